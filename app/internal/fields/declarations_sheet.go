package fields

import (
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// The fields that only sheets have. The job holds what follows from them.
const (
	Size           model.Field = "size" // thickness x width
	Maker          model.Field = "maker"
	Property       model.Field = "property" // a further part of the material; a table may have several
	SpecificWeight model.Field = "specific_weight"
	Tolerance      model.Field = "tolerance"
	Status         model.Field = "status"
	Unit           model.Field = "unit"
	MaxScrap       model.Field = "max_scrap"
	MinReusable    model.Field = "min_reusable"
	MinLength      model.Field = "min_length"
	MaxLength      model.Field = "max_length"
	MinCoilLength  model.Field = "min_coil_length"
	MaxCoilLength  model.Field = "max_coil_length"
	CoilRange      model.Field = "coil_range"
	MinPerWidth    model.Field = "min_per_width"
	MaxPerWidth    model.Field = "max_per_width"
	Diameter       model.Field = "diameter"
	MinDiameter    model.Field = "min_diameter"
	MaxDiameter    model.Field = "max_diameter"
	Filler         model.Field = "filler"
	ThicknessBand  model.Field = "thickness_range"
	WidthBand      model.Field = "width_range"
	// UnmatchedThickness is a thickness that is no part of the material's name.
	UnmatchedThickness model.Field = "unmatched_thickness"
)

var sheetFields = []Spec{
	{Field: Maker, Name: model.Say("Maker"), sheets: inBoth},
	{Field: Property, Name: model.Say("Part of the material"), sheets: inBoth},
	{Field: Size, Name: model.Say("Thickness x width"), Measure: mm, sheets: inBoth},
	{Field: SpecificWeight, Name: model.Say("Specific weight"), Measure: Measure{value.AreaMass | value.LengthMass, "kg/m²"},
		sheets: inBoth},
	{Field: Unit, Name: model.Say("Unit"), sheets: inBoth},
	{Field: Status, Name: model.Say("Status"), sheets: inBoth},
	{Field: Tolerance, Name: model.Say("Tolerance"), Measure: Measure{value.Share | value.Mass, "%"}, sheets: inOrders},
	{Field: MinLength, Name: model.Say("Min. order length"), Measure: metres, sheets: inOrders},
	{Field: MaxLength, Name: model.Say("Max. order length"), Measure: metres, sheets: inOrders},
	{Field: MinCoilLength, Name: model.Say("Min. coil length"), Measure: metres, sheets: inOrders},
	{Field: MaxCoilLength, Name: model.Say("Max. coil length"), Measure: metres, sheets: inOrders},
	{Field: CoilRange, Name: model.Say("Coil weight range"), Measure: kg, sheets: inOrders},
	{Field: MinPerWidth, Name: model.Say("Min. weight per width"), Measure: Measure{value.WidthMass, "kg/mm"}, sheets: inOrders},
	{Field: MaxPerWidth, Name: model.Say("Max. weight per width"), Measure: Measure{value.WidthMass, "kg/mm"}, sheets: inOrders},
	{Field: Diameter, Name: model.Say("Outer diameter"), Measure: mm, sheets: []model.Table{model.TableStock}},
	{Field: MinDiameter, Name: model.Say("Min. outer diameter"), Measure: mm, sheets: inOrders},
	{Field: MaxDiameter, Name: model.Say("Max. outer diameter"), Measure: mm, sheets: inOrders},
	{Field: Filler, Name: model.Say("Filler weight"), Measure: kg, sheets: inOrders},
	{Field: UnmatchedThickness, Name: model.Say("Thickness, not matched"), Measure: mm, sheets: inBoth},
	{Field: ThicknessBand, Name: model.Say("Thickness range"), Measure: mm, sheets: []model.Table{model.TableMachines}},
	{Field: WidthBand, Name: model.Say("Width range"), Measure: mm, sheets: []model.Table{model.TableMachines}},
	{Field: MaxScrap, Name: model.Say("Max. scrap"), Measure: mm},
	{Field: MinReusable, Name: model.Say("Min. reusable rest"), Measure: mm},
}
