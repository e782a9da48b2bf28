package fields

import (
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// The fields that only sheets have. The job holds what follows from them.
const (
	Size           model.Field = "size" // thickness x width
	Grade          model.Field = "grade"
	Maker          model.Field = "maker"
	Thickness      model.Field = "thickness"
	SpecificWeight model.Field = "specific_weight"
	Density        model.Field = "density"
	Tolerance      model.Field = "tolerance"
	Status         model.Field = "status"
	Unit           model.Field = "unit"
	MinWeight      model.Field = "min_weight"
	MinCoil        model.Field = "min_coil"
	JobName        model.Field = "name"
	MaxScrap       model.Field = "max_scrap"
	MinReusable    model.Field = "min_reusable"
)

var (
	mm     = Measure{value.Distance, "mm"}
	metres = Measure{value.Distance, "m"}
	kg     = Measure{value.Mass, "kg"}
	loss   = Measure{value.Loss, "W/kg"}

	inOrders = []model.Table{model.TableOrders}
	inBoth   = []model.Table{model.TableStock, model.TableOrders}
)

// declarations stand in the order of the tables' columns.
var declarations = []Spec{
	{Field: model.FieldID, Name: model.Say("Id"), Use: Needed,
		roll:  func(r *model.Roll) Slot { return text{&r.ID} },
		order: func(o *model.Order) Slot { return text{&o.ID} },
		group: func(g *model.Group) Slot { return text{&g.ID} }},
	{Field: model.FieldMaterial, Name: model.Say("Material"),
		roll:  func(r *model.Roll) Slot { return text{&r.Material} },
		order: func(o *model.Order) Slot { return text{&o.Material} }},
	{Field: model.FieldWidth, Name: model.Say("Width"), Measure: mm, Use: Needed,
		roll:  func(r *model.Roll) Slot { return Plain(&r.Width) },
		order: func(o *model.Order) Slot { return Plain(&o.Width) }},
	{Field: model.FieldWeight, Name: model.Say("Weight"), Measure: kg, Use: Needed,
		roll:  func(r *model.Roll) Slot { return Plain(&r.WeightKg) },
		order: func(o *model.Order) Slot { return Plain(&o.WeightKg) }},
	{Field: model.FieldCount, Name: model.Say("Count"), sheets: inOrders,
		roll: func(r *model.Roll) Slot { return Plain(&r.Count) }},
	{Field: model.FieldMaxWeight, Name: model.Say("Max. order weight"), Measure: kg,
		order: func(o *model.Order) Slot { return Plain(&o.MaxWeightKg) }},
	{Field: model.FieldExcluded, Name: model.Say("Excluded"),
		roll:  func(r *model.Roll) Slot { return tick{&r.Excluded} },
		order: func(o *model.Order) Slot { return tick{&o.Excluded} }},
	{Field: model.FieldUseFirst, Name: model.Say("Use first"),
		roll: func(r *model.Roll) Slot { return tick{&r.UseFirst} }},
	{Field: model.FieldLoss, Name: model.Say("Loss"), Measure: loss,
		roll: func(r *model.Roll) Slot { return Plain(&r.LossWKg) }},
	{Field: model.FieldLocation, Name: model.Say("Location"),
		roll: func(r *model.Roll) Slot { return text{&r.Location} }},
	{Field: model.FieldPrice, Name: model.Say("Price"), Measure: kg,
		roll: func(r *model.Roll) Slot { return Plain(&r.PricePerKg) }},
	{Field: model.FieldLength, Name: model.Say("Length"), Measure: metres, sheets: inOrders,
		roll: func(r *model.Roll) Slot { return Plain(&r.LengthM) }},
	{Field: model.FieldPriority, Name: model.Say("Priority"),
		order: func(o *model.Order) Slot { return Plain(&o.Priority) }},
	{Field: model.FieldMaxCoil, Name: model.Say("Max. coil weight"), Measure: kg,
		order: func(o *model.Order) Slot { return Plain(&o.MaxCoilKg) }},
	{Field: model.FieldGroup, Name: model.Say("Group"),
		order: func(o *model.Order) Slot { return text{&o.Group} }},
	{Field: model.FieldMaxLoss, Name: model.Say("Max. loss"), Measure: loss, Use: Needed, sheets: inOrders,
		group: func(g *model.Group) Slot { return Plain(&g.MaxLossWKg) }},

	{Field: model.FieldEdgeTrim, Name: model.Say("Edge trim"), Measure: mm, Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.EdgeTrim) }},
	{Field: model.FieldKerf, Name: model.Say("Kerf"), Measure: mm, Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.Kerf) }},
	{Field: model.FieldMaxStrips, Name: model.Say("Max. strips"), Use: Override,
		rules: func(r *model.Rules) Slot { return Optional(&r.MaxStrips) }},
	{Field: model.FieldRest, Name: model.Say("Allowed rests"), Measure: mm, Use: Override,
		rules: func(r *model.Rules) Slot { return ranges{&r.Rest} }},

	{Field: Grade, Name: model.Say("Grade"), sheets: inBoth},
	{Field: Maker, Name: model.Say("Maker"), sheets: inBoth},
	{Field: Thickness, Name: model.Say("Thickness"), Measure: mm, sheets: inBoth},
	{Field: Size, Name: model.Say("Thickness x width"), Measure: mm, sheets: inBoth},
	{Field: SpecificWeight, Name: model.Say("Specific weight"), Measure: Measure{value.AreaMass | value.LengthMass, "kg/m²"}, sheets: inBoth},
	{Field: Density, Name: model.Say("Density"), Measure: Measure{value.Density, "kg/m³"}, sheets: inBoth},
	{Field: Unit, Name: model.Say("Unit"), sheets: inBoth},
	{Field: Status, Name: model.Say("Status"), sheets: inBoth},
	{Field: Tolerance, Name: model.Say("Tolerance"), Measure: Measure{value.Share | value.Mass, "%"}, sheets: inOrders},
	{Field: MinWeight, Name: model.Say("Min. weight"), Measure: kg},
	{Field: MinCoil, Name: model.Say("Min. coil weight"), Measure: kg},
	{Field: JobName, Name: model.Say("Job name")},
	{Field: MaxScrap, Name: model.Say("Max. scrap"), Measure: mm},
	{Field: MinReusable, Name: model.Say("Min. reusable rest"), Measure: mm},
}
