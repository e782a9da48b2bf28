package fields

import (
	"slices"

	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

var (
	mm      = Measure{value.Distance, "mm"}
	metres  = Measure{value.Distance, "m"}
	kg      = Measure{value.Mass, "kg"}
	loss    = Measure{value.Loss, "W/kg"}
	percent = Measure{value.Share, "%"}

	inOrders = []model.Table{model.TableOrders}
	inBoth   = []model.Table{model.TableStock, model.TableOrders}
)

// declarations stand in the order of the tables' columns.
var declarations = slices.Concat(lineFields, shopFields, ruleFields, jobFields, sheetFields)

// lineFields are those of rolls, orders and groups.
var lineFields = []Spec{
	{Field: model.FieldID, Name: model.Say("Id"), Use: Needed,
		roll:    func(r *model.Roll) Slot { return text{&r.ID} },
		order:   func(o *model.Order) Slot { return text{&o.ID} },
		group:   func(g *model.Group) Slot { return text{&g.ID} },
		machine: func(m *model.Machine) Slot { return text{&m.ID} }},
	{Field: model.FieldMaterial, Name: model.Say("Material"),
		roll:  func(r *model.Roll) Slot { return text{&r.Material} },
		order: func(o *model.Order) Slot { return text{&o.Material} }},
	{Field: model.FieldWidth, Name: model.Say("Width"), Measure: mm, Use: Needed,
		roll:  func(r *model.Roll) Slot { return Plain(&r.Width) },
		order: func(o *model.Order) Slot { return Plain(&o.Width) }},
	{Field: model.FieldWeight, Name: model.Say("Weight"), Measure: kg, Use: Needed, InMetres: model.FieldLength,
		roll:  func(r *model.Roll) Slot { return Plain(&r.WeightKg) },
		order: func(o *model.Order) Slot { return Plain(&o.WeightKg) }},
	{Field: model.FieldCount, Name: model.Say("Count"), unstated: 1, sheets: inOrders,
		roll: func(r *model.Roll) Slot { return Plain(&r.Count) }},
	{Field: model.FieldMinWeight, Name: model.Say("Min. order weight"), Measure: kg, Use: Rare, InMetres: MinLength,
		order: func(o *model.Order) Slot { return Optional(&o.MinWeightKg) }},
	{Field: model.FieldMaxWeight, Name: model.Say("Max. order weight"), Measure: kg, Use: Rare, InMetres: MaxLength,
		order: func(o *model.Order) Slot { return Plain(&o.MaxWeightKg) }},
	{Field: model.FieldExcluded, Name: model.Say("Excluded"),
		roll:  func(r *model.Roll) Slot { return tick{&r.Excluded} },
		order: func(o *model.Order) Slot { return tick{&o.Excluded} }},
	{Field: model.FieldOptional, Name: model.Say("Filler"),
		order: func(o *model.Order) Slot { return tick{&o.Optional} }},
	{Field: model.FieldDue, Name: model.Say("Due date"),
		order: func(o *model.Order) Slot { return date{&o.Due} }},
	{Field: model.FieldUseFirst, Name: model.Say("Use first"),
		roll: func(r *model.Roll) Slot { return tick{&r.UseFirst} }},
	{Field: model.FieldLoss, Name: model.Say("Loss"), Measure: loss, Use: Rare,
		roll: func(r *model.Roll) Slot { return Plain(&r.LossWKg) }},
	{Field: model.FieldLocation, Name: model.Say("Location"),
		roll: func(r *model.Roll) Slot { return text{&r.Location} }},
	{Field: model.FieldReceived, Name: model.Say("Received"), Use: Rare,
		roll: func(r *model.Roll) Slot { return date{&r.Received} }},
	{Field: model.FieldPrice, Name: model.Say("Price"), Measure: kg, Use: Rare,
		roll: func(r *model.Roll) Slot { return Plain(&r.PricePerKg) }},
	{Field: model.FieldLength, Name: model.Say("Length"), Measure: metres, Use: Rare, sheets: inOrders,
		roll: func(r *model.Roll) Slot { return Plain(&r.LengthM) }},
	{Field: model.FieldPriority, Name: model.Say("Priority"),
		order: func(o *model.Order) Slot { return Plain(&o.Priority) }},
	{Field: model.FieldMinCoil, Name: model.Say("Min. coil weight"), Measure: kg, Use: Rare, InMetres: MinCoilLength,
		order: func(o *model.Order) Slot { return Plain(&o.MinCoilKg) }},
	{Field: model.FieldMaxCoil, Name: model.Say("Max. coil weight"), Measure: kg, Use: Rare, InMetres: MaxCoilLength,
		order: func(o *model.Order) Slot { return Plain(&o.MaxCoilKg) }},
	{Field: model.FieldCoilLength, Name: model.Say("Coil length"), Measure: metres, Use: Rare,
		order: func(o *model.Order) Slot { return Plain(&o.CoilLengthM) }},
	{Field: model.FieldAccepts, Name: model.Say("Also accepts"), Use: Rare,
		order: func(o *model.Order) Slot { return names{&o.Accepts} }},
	{Field: model.FieldMachines, Name: model.Say("Slitters"), Use: Rare,
		roll:  func(r *model.Roll) Slot { return names{&r.Machines} },
		order: func(o *model.Order) Slot { return names{&o.Machines} }},
	{Field: model.FieldGroup, Name: model.Say("Group"), Use: Rare,
		order: func(o *model.Order) Slot { return text{&o.Group} }},
	{Field: model.FieldThickness, Name: model.Say("Thickness"), Measure: mm, Use: Rare,
		roll:  func(r *model.Roll) Slot { return Plain(&r.ThicknessMm) },
		order: func(o *model.Order) Slot { return Plain(&o.ThicknessMm) }},
	{Field: model.FieldCore, Name: model.Say("Core diameter"), Measure: mm, Use: Rare,
		roll:  func(r *model.Roll) Slot { return Plain(&r.Core) },
		order: func(o *model.Order) Slot { return Plain(&o.Core) }},
	{Field: model.FieldMaxLoss, Name: model.Say("Max. loss"), Measure: loss, Use: Needed, sheets: inOrders,
		group: func(g *model.Group) Slot { return Plain(&g.MaxLossWKg) }},
}
