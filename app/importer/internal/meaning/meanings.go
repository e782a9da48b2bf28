package meaning

import (
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// meaning says that a header can name a field. Of several columns, the one with the highest rank gets the field.
type meaning struct {
	field model.Field
	rank  int
	needs needs
	// allows holds the other concepts that the header may have.
	allows v.Concepts
	// unit, if set, is a dimension that the header must state a unit of.
	unit value.Dimension
	// loose lets the header have unknown words, at a lower rank and with a warning.
	loose bool
	// holds says what the column's cells must be, where the header alone does not decide.
	holds Content
}

// needs lists sets of concepts; a header must have one of each set.
type needs []v.Concepts

const (
	subjects = v.Roll | v.Rolls | v.Batch | v.Strip | v.Strips | v.Order | v.Stock | v.Demand | v.Material | v.Article | v.Item | v.Size |
		v.Spec | v.Actual
	amounts    = subjects | v.Quantity | v.Net | v.Gross | v.Open | v.Rest | v.Total | v.Each
	orderLimit = v.Weight | v.Quantity | v.Demand | v.Order | v.Total | v.Net | v.Allowed | v.Customer
	oneCoil    = v.Roll | v.Rolls | v.Strip | v.Strips | v.Count | v.Each | v.Unit
	labels     = v.ID | v.Name
)

var sharedMeanings = []meaning{
	{field: fields.Size, rank: 90, needs: needs{v.Thickness, v.Width | v.WidthLetter}, allows: subjects | v.Length, holds: Sizes},
	{field: fields.Size, rank: 70, needs: needs{v.Size | v.Spec}, allows: subjects | v.Length | v.Name, loose: true, holds: Sizes},
	{field: model.FieldWidth, rank: 80, needs: needs{v.Width}, allows: subjects | v.Net | v.Total | v.Rest | v.Reusable | v.Customer,
		loose: true},
	{field: model.FieldWidth, rank: 44, needs: needs{v.WidthLetter}, allows: subjects, holds: Numbers},
	{field: model.FieldWidth, rank: 42, needs: needs{v.Size | v.Spec}, allows: subjects, holds: Numbers},
	{field: model.FieldWidth, rank: 40, needs: needs{v.Strip}, unit: value.Distance, holds: Numbers},
	{field: model.FieldWeight, rank: 80, needs: needs{v.Weight}, allows: amounts | v.Unit | v.Count | v.Customer, loose: true,
		holds: Weights},
	{field: model.FieldWeight, rank: 76, allows: amounts | v.Customer, unit: value.Mass},
	{field: model.FieldWeight, rank: 66, needs: needs{v.Net | v.Gross}, allows: amounts, holds: Numbers},
	{field: model.FieldWeight, rank: 55, needs: needs{v.Quantity}, allows: amounts | v.Customer, holds: NoPieces},
	{field: model.FieldLength, rank: 80, needs: needs{v.Length}, allows: amounts},
	{field: model.FieldLength, rank: 60, allows: amounts &^ v.Size &^ v.Strip, unit: value.Distance, holds: Numbers},
	{field: model.FieldThickness, rank: 80, needs: needs{v.Thickness}, allows: subjects, loose: true},
	{field: model.FieldThickness, rank: 60, allows: subjects, unit: value.Distance, holds: Numbers},
	{field: model.FieldGrade, rank: 80, needs: needs{v.Grade}, allows: subjects | labels, loose: true},
	{field: model.FieldGrade, rank: 60, needs: needs{v.Spec}, allows: v.Material | labels, holds: Words},
	{field: model.FieldMaterial, rank: 80, needs: needs{v.Material}, allows: labels | v.Roll},
	{field: model.FieldMaterial, rank: 50, needs: needs{v.Article}, allows: labels},
	{field: fields.Maker, rank: 80, needs: needs{v.Maker}, allows: labels | v.Material | v.Demand},
	{field: model.FieldDensity, rank: 80, needs: needs{v.Density}, allows: subjects},
	{field: model.FieldDensity, rank: 70, allows: v.SpecificWeight | v.Weight, unit: value.Density},
	{field: fields.SpecificWeight, rank: 80, needs: needs{v.SpecificWeight}, allows: subjects | v.Grammage | v.Weight | v.Each},
	{field: fields.SpecificWeight, rank: 70, allows: subjects | v.Weight | v.Density | v.Unit | v.Each | v.Length | v.Spec,
		unit: value.AreaMass | value.LengthMass},
	{field: model.FieldCount, rank: 70, needs: needs{v.Count}, allows: subjects | v.Quantity | v.Total, holds: Numbers},
	{field: model.FieldCount, rank: 68, needs: needs{v.Rolls | v.Count}, allows: subjects | v.Quantity | v.Total | v.ID, holds: Tallies},
	{field: fields.Unit, rank: 60, needs: needs{v.Unit}, allows: amounts | v.Weight | v.Width | v.Length, holds: Units},
	{field: model.FieldExcluded, rank: 80, needs: needs{v.Excluded}, allows: v.Roll | v.Order, holds: Flags},
	{field: fields.Status, rank: 80, needs: needs{v.Status}, allows: subjects | v.Grade | v.Item | labels},
	{field: model.FieldID, rank: 60, needs: needs{v.ID}, loose: true},
	{field: model.FieldID, rank: 50, needs: needs{v.Item}, allows: labels},
	{field: model.FieldID, rank: 40, needs: needs{v.Name}},
}

var stockMeanings = slices.Concat(sharedMeanings, []meaning{
	{field: model.FieldID, rank: 90, needs: needs{v.Roll, v.ID}, allows: v.Batch | v.Stock | v.Rest},
	{field: model.FieldID, rank: 86, needs: needs{v.Roll | v.Batch}, allows: labels | v.Rest},
	{field: model.FieldID, rank: 65, needs: needs{v.Rolls | v.Count | v.Stock | v.Rest | v.Strip | v.Unit, v.ID}},
	{field: model.FieldID, rank: 55, needs: needs{v.Rolls}},
	{field: model.FieldWeight, rank: 62, needs: needs{v.Stock}, allows: amounts, holds: NoPieces},
	{field: model.FieldCount, rank: 50, needs: needs{v.Quantity | v.Stock}, allows: subjects, holds: Pieces},
	{field: model.FieldLoss, rank: 80, needs: needs{v.Loss}, allows: subjects | v.Max, loose: true},
	{field: model.FieldLoss, rank: 70, allows: subjects, unit: value.Loss, loose: true},
	{field: model.FieldPrice, rank: 80, needs: needs{v.Price}, allows: v.Each | v.Unit | v.Material | v.Net | v.Weight, holds: Digits},
	{field: model.FieldPrice, rank: 60, needs: needs{v.Currency}, allows: v.Each, unit: value.Mass},
	{field: model.FieldLocation, rank: 80, needs: needs{v.Location}, allows: labels | v.Stock | v.Roll},
	{field: model.FieldLocation, rank: 50, needs: needs{v.Stock}, holds: Words},
	{field: model.FieldUseFirst, rank: 80, needs: needs{v.UseFirst}, allows: v.Roll, holds: Flags},
	{field: model.FieldRest, rank: 60, needs: needs{v.Rest}, allows: v.Width, holds: Ranges},
}, cuttingMeanings)

var cuttingMeanings = []meaning{
	{field: model.FieldEdgeTrim, rank: 80, needs: needs{v.Trim},
		allows: v.Width | v.Each | v.Min | v.Total | v.Scrap | v.Tolerance | v.Rest | v.Strip | v.Demand, holds: Digits},
	{field: model.FieldKerf, rank: 80, needs: needs{v.Kerf}, allows: v.Width | v.Each | v.Strip},
	{field: model.FieldMaxStrips, rank: 80, needs: needs{v.Max, v.Strip | v.Strips | v.Knives},
		allows: v.Count | v.Quantity | v.ID | v.Each | v.Roll | v.Allowed},
	{field: model.FieldMaxStrips, rank: 60, needs: needs{v.Knives}, allows: v.Count | v.Quantity | v.ID},
	{field: model.FieldRest, rank: 80, needs: needs{v.Rest, v.Allowed}, allows: v.Width},
}

var orderMeanings = slices.Concat(sharedMeanings, []meaning{
	{field: model.FieldID, rank: 90, needs: needs{v.Order, v.ID}, allows: v.Customer},
	{field: model.FieldID, rank: 86, needs: needs{v.Order}, allows: v.Name | v.Customer | v.Strip},
	{field: model.FieldID, rank: 65, needs: needs{v.Order | v.Strip | v.Demand | v.Batch, v.ID | v.Item}, allows: v.ID | v.Item},
	{field: model.FieldID, rank: 45, needs: needs{v.Strip | v.Batch | v.Roll}, allows: labels},
	{field: model.FieldWeight, rank: 58, needs: needs{v.Demand | v.Open}, allows: amounts, holds: NoPieces},
	{field: model.FieldCount, rank: 66, needs: needs{v.Strips}, allows: v.Quantity | v.ID | v.Demand, holds: Tallies},
	{field: model.FieldCount, rank: 50, needs: needs{v.Quantity}, allows: subjects, holds: Pieces},
	{field: model.FieldMaxCoil, rank: 80, needs: needs{v.Max, oneCoil, v.Weight}, allows: v.Allowed | v.Net},
	{field: model.FieldMaxCoil, rank: 76, needs: needs{v.Max, oneCoil}, allows: v.Allowed, unit: value.Mass},
	{field: model.FieldMinCoil, rank: 80, needs: needs{v.Min, oneCoil, v.Weight}, allows: v.Allowed | v.Net},
	{field: model.FieldMinCoil, rank: 76, needs: needs{v.Min, oneCoil}, allows: v.Allowed, unit: value.Mass},
	{field: model.FieldMaxWeight, rank: 70, needs: needs{v.Max}, allows: orderLimit},
	{field: model.FieldMinWeight, rank: 70, needs: needs{v.Min}, allows: orderLimit},
	{field: fields.Tolerance, rank: 80, needs: needs{v.Tolerance}, allows: orderLimit | v.Max, holds: UpperSide},
	{field: model.FieldGroup, rank: 80, needs: needs{v.Group}, allows: labels},
	{field: model.FieldPriority, rank: 80, needs: needs{v.Priority}, allows: v.Order, holds: Priorities},
}, lossLimitMeanings)

var lossLimitMeanings = []meaning{
	{field: model.FieldMaxLoss, rank: 80, needs: needs{v.Loss}, allows: v.Max | v.Group | v.Allowed | v.Demand, loose: true},
	{field: model.FieldMaxLoss, rank: 75, allows: v.Max | v.Group | v.Allowed, unit: value.Loss, loose: true},
}

var groupMeanings = slices.Concat(lossLimitMeanings, []meaning{
	{field: model.FieldMaxLoss, rank: 50, needs: needs{v.Max}, allows: v.Group},
	{field: model.FieldID, rank: 80, needs: needs{v.Group}, allows: labels},
	{field: model.FieldID, rank: 50, needs: needs{labels}},
})

var ruleMeanings = slices.Concat(cuttingMeanings, []meaning{
	{field: model.FieldMaxStrips, rank: 60, needs: needs{v.Strip | v.Strips, v.Each | v.Count}, allows: v.Roll},
	{field: model.FieldRest, rank: 60, needs: needs{v.Rest}, allows: v.Width},
	{field: fields.MaxScrap, rank: 70, needs: needs{v.Max, v.Scrap}, allows: v.Width | v.Rest | v.Allowed},
	{field: fields.MinReusable, rank: 70, needs: needs{v.Min, v.Rest | v.Reusable}, allows: v.Width},
	{field: fields.Tolerance, rank: 70, needs: needs{v.Tolerance}, allows: orderLimit | v.Max},
	{field: model.FieldDensity, rank: 70, needs: needs{v.Density}, allows: v.Material},
	{field: fields.JobName, rank: 70, needs: needs{v.Name}, allows: v.Order},
})

var meaningsByTable = map[model.Table][]meaning{
	model.TableStock: stockMeanings, model.TableOrders: orderMeanings, model.TableGroups: groupMeanings, model.TableRules: ruleMeanings,
}
