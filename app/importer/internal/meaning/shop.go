package meaning

import (
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// shopMeaning is a meaning that also looks at a header's terms. The first one that fits a header and its cells applies.
type shopMeaning struct {
	// terms must all be in the header, and it may have those of also.
	terms, also v.Terms
	meaning
}

const (
	ofALine    = v.Roll | v.Rolls | v.Strip | v.Strips | v.Order | v.Stock | v.Demand | v.Customer | v.Actual | v.Allowed
	ofACoil    = oneCoil | v.Allowed | v.Demand | v.Customer
	ofARoll    = v.Roll | v.Rolls | v.Material | v.Allowed | v.Each
	ofAGrade   = v.Grade | v.Material | v.Spec | v.Article | labels
	ofAPrice   = v.Each | v.Weight | v.Reusable
	strips     = v.Strip | v.Strips | v.Knives
	stripCount = v.Count | v.Quantity | v.ID | v.Each | v.Roll | v.Allowed | v.Max
)

var sharedShopMeanings = []shopMeaning{
	{v.Diameter | v.Inner, 0, meaning{field: model.FieldCore, allows: ofALine | v.ID | v.Size, holds: Numbers}},
	// "Coil ID (mm)" is the inner diameter.
	{0, 0, meaning{field: model.FieldCore, needs: needs{v.ID}, allows: v.Roll, unit: value.Distance, holds: Numbers}},
	{v.Machine, 0, meaning{field: model.FieldMachines, allows: v.Allowed | labels}},
	{v.Unmatched, 0, meaning{field: fields.UnmatchedThickness, needs: needs{v.Thickness}}},
}

var runMeanings = []shopMeaning{
	{v.Run, 0, meaning{field: model.FieldMinRun, needs: needs{v.Min}, allows: v.Weight | v.Allowed | v.Each}},
	{v.Run, 0, meaning{field: model.FieldMaxRuns, needs: needs{v.Max | v.Each}, allows: stripCount}},
	{v.Rewind, 0, meaning{field: model.FieldMinRewind, needs: needs{v.Min | v.Weight}, allows: ofARoll}},
	{v.Part, 0, meaning{field: model.FieldMaxParts, needs: needs{v.Max | v.Each}, allows: stripCount}},
	{v.Part, v.Run, meaning{field: model.FieldMaxParts, needs: needs{v.Max | v.Each}, allows: stripCount}},
}

var stockShopMeanings = slices.Concat(sharedShopMeanings, runMeanings, []shopMeaning{
	{v.Received, v.Date, meaning{field: model.FieldReceived, allows: v.Roll | v.Stock | v.Material | v.Actual, holds: Dates}},
	{v.Diameter, v.Outer, meaning{field: fields.Diameter, allows: ofALine, holds: Numbers}},
})

var bothSides = shopMeaning{v.Above | v.Under, 0, meaning{field: fields.Tolerance, allows: orderLimit | v.Tolerance, holds: Digits}}

var orderShopMeanings = slices.Concat(sharedShopMeanings, []shopMeaning{
	{v.Due, v.Date, meaning{field: model.FieldDue, allows: v.Order | v.Demand | v.Customer, holds: Dates}},
	{v.Date, 0, meaning{field: model.FieldDue, needs: needs{v.Demand}, allows: v.Customer, holds: Dates}},
	{v.Substitute, 0, meaning{field: model.FieldAccepts, allows: ofAGrade | v.Allowed, holds: Names}},
	{v.Optional, 0, meaning{field: model.FieldOptional, allows: v.Order, holds: Flags}},
	{v.Optional, 0, meaning{field: fields.Filler, allows: v.Weight | v.Quantity | v.Max, holds: Numbers}},
	bothSides,
	{v.Above, 0, meaning{field: fields.Tolerance, unit: value.Share, holds: Digits}},
	{v.Under, 0, meaning{field: model.FieldUnderPercent, allows: orderLimit | v.Tolerance | v.Max, holds: Digits}},
	{0, 0, meaning{field: model.FieldUnderPercent, needs: needs{v.Tolerance}, allows: orderLimit, holds: LowerSide}},
	{v.Diameter, v.Outer, meaning{field: fields.MaxDiameter, needs: needs{v.Min, v.Max}, allows: ofACoil, holds: Digits}},
	{v.Diameter, v.Outer, meaning{field: fields.MinDiameter, needs: needs{v.Min}, allows: ofACoil, holds: Numbers}},
	{v.Diameter, v.Outer, meaning{field: fields.MaxDiameter, allows: ofACoil | v.Max, holds: Digits}},
	{0, 0, meaning{field: fields.MaxPerWidth, needs: needs{v.Min, v.Max}, allows: perWidth, unit: value.WidthMass, loose: true}},
	{0, 0, meaning{field: fields.MinPerWidth, needs: needs{v.Min}, allows: perWidth, unit: value.WidthMass, loose: true}},
	{0, 0, meaning{field: fields.MaxPerWidth, allows: perWidth | v.Max, unit: value.WidthMass, loose: true}},
	{0, 0, meaning{field: fields.CoilRange, needs: needs{oneCoil, v.Weight, v.Min, v.Max}, allows: ofACoil, holds: Digits}},
	{0, 0, meaning{field: fields.CoilRange, needs: needs{oneCoil, v.Weight}, allows: ofACoil | v.Min | v.Max, holds: Spans}},
	{0, 0, meaning{field: fields.MinCoilLength, needs: needs{v.Min, oneCoil, v.Length}, allows: ofACoil}},
	{0, 0, meaning{field: fields.MaxCoilLength, needs: needs{v.Max, oneCoil, v.Length}, allows: ofACoil}},
	{0, 0, meaning{field: fields.MinLength, needs: needs{v.Min, v.Order | v.Total, v.Length}}},
	{0, 0, meaning{field: fields.MaxLength, needs: needs{v.Max, v.Order | v.Total, v.Length}}},
	{0, 0, meaning{field: model.FieldCoilLength, needs: needs{v.Roll | v.Each, v.Length}, allows: ofACoil, holds: Numbers}},
})

const perWidth = ofACoil | v.Weight | v.Width | v.SpecificWeight

var ruleShopMeanings = slices.Concat([]shopMeaning{
	{0, 0, meaning{field: model.FieldOverPrice, needs: needs{v.Price, v.Tolerance}, allows: ofAPrice}},
	{v.Under, 0, meaning{field: model.FieldShortPrice, needs: needs{v.Price}, allows: ofAPrice}},
	{0, 0, meaning{field: model.FieldRestPrice, needs: needs{v.Price, v.Rest}, allows: ofAPrice}},
	{v.Optional, 0, meaning{field: model.FieldFillerPrice, needs: needs{v.Price}, allows: ofAPrice}},
	{v.Substitute, 0, meaning{field: model.FieldSubstitutePrice, needs: needs{v.Price}, allows: ofAPrice}},
	{v.Stop, 0, meaning{field: model.FieldStopPrice, needs: needs{v.Price}, allows: ofAPrice}},
	{v.Strict, 0, meaning{field: fields.StrictTolerance, needs: needs{v.Tolerance}}},
	{v.Under, 0, meaning{field: model.FieldUnderPercent, allows: orderLimit | v.Tolerance | v.Max}},
	bothSides,
	{v.Horizon, v.Date, meaning{field: model.FieldHorizon}},
	{v.ByLength, 0, meaning{field: fields.ByLength}},
	{v.Diameter | v.Inner, 0, meaning{field: model.FieldCore, allows: ofALine}},
}, runMeanings)

// machineMeanings are loose, because a table of slitters has few things to list and many abbreviations.
var machineMeanings = []shopMeaning{
	{v.Above, 0, meaning{field: model.FieldMinThickness, needs: needs{v.Thickness}, allows: ofARoll}},
	{0, 0, meaning{field: fields.ThicknessBand, needs: needs{v.Thickness, v.Min, v.Max}, allows: ofARoll}},
	{0, 0, meaning{field: model.FieldMinThickness, needs: needs{v.Thickness, v.Min}, allows: ofARoll | v.Strip, loose: true}},
	{0, 0, meaning{field: model.FieldMaxThickness, needs: needs{v.Thickness, v.Max}, allows: ofARoll | v.Strip, loose: true}},
	{0, 0, meaning{field: fields.ThicknessBand, needs: needs{v.Thickness}, allows: ofARoll | v.Strip | v.Group, loose: true}},
	{0, 0, meaning{field: model.FieldEdgeTrim, needs: needs{v.Trim},
		allows: v.Width | v.Each | v.Min | v.Total | v.Scrap | v.Loss | v.Strip,
		loose:  true}},
	{0, 0, meaning{field: model.FieldKerf, needs: needs{v.Kerf}, allows: v.Width | v.Each | v.Strip}},
	{0, v.Line, meaning{field: model.FieldMinStrip, needs: needs{v.Min, v.Strip | v.Strips}, allows: v.Width}},
	{0, 0, meaning{field: fields.WidthBand, needs: needs{v.Width, v.Min, v.Max}, allows: ofARoll}},
	{0, 0, meaning{field: model.FieldMinWidth, needs: needs{v.Min, v.Width}, allows: ofARoll, loose: true}},
	{0, 0, meaning{field: model.FieldMaxWidth, needs: needs{v.Max, v.Width}, allows: ofARoll, loose: true}},
	{0, 0, meaning{field: fields.WidthBand, needs: needs{v.Width}, allows: ofARoll, loose: true}},
	{0, 0, meaning{field: model.FieldMaxRoll, needs: needs{v.Weight}, allows: ofARoll | v.Max, loose: true}},
	{0, 0, meaning{field: model.FieldMaxRoll, needs: needs{v.Max}, allows: ofARoll, unit: value.Mass, loose: true}},
	{0, v.Line, meaning{field: model.FieldMaxStrips, needs: needs{strips}, allows: stripCount, holds: Numbers}},
	{0, 0, meaning{field: model.FieldRest, needs: needs{v.Rest}, allows: v.Allowed | v.Width}},
	{v.Machine, v.Line, meaning{field: model.FieldID, allows: labels}},
	{v.Line, 0, meaning{field: model.FieldID, allows: labels}},
}

var substituteMeanings = []shopMeaning{
	{0, 0, meaning{field: model.FieldThicknessTolerance, needs: needs{v.Thickness | v.Tolerance}, allows: v.Max | v.Allowed, loose: true}},
	{v.Replaces, 0, meaning{field: model.FieldGrade, allows: ofAGrade | v.Order | v.Demand}},
	{v.Substitute, 0, meaning{field: model.FieldStandIn, allows: ofAGrade | v.Allowed, loose: true}},
	{0, 0, meaning{field: model.FieldGrade, needs: needs{v.Order | v.Demand | v.Customer}, allows: ofAGrade}},
	{0, 0, meaning{field: model.FieldStandIn, needs: needs{v.Stock | v.Roll | v.Allowed}, allows: ofAGrade}},
}

var shopMeaningsByTable = map[model.Table][]shopMeaning{
	model.TableStock: stockShopMeanings, model.TableOrders: orderShopMeanings, model.TableRules: ruleShopMeanings,
	model.TableMachines: machineMeanings, model.TableSubstitutes: substituteMeanings,
}

// ShopMatches returns the fields of the shop rules that a header can name in a kind of table, the likeliest first.
func ShopMatches(header v.ShopPhrase, kind model.Table) []Match {
	var matches []Match
	for _, m := range shopMeaningsByTable[kind] {
		const anyRank = 50
		m.rank = anyRank
		if header.Terms&^m.also == m.terms && m.match(header.Phrase, kind) > 0 {
			matches = append(matches, Match{m.field, m.rank, m.holds})
		}
	}
	return matches
}
