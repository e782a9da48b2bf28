package importer

import (
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// The fields that only sheets have. The job holds what follows from them.
const (
	fieldSize           model.Field = "size" // thickness x width
	fieldGrade          model.Field = "grade"
	fieldMaker          model.Field = "maker"
	fieldThickness      model.Field = "thickness"
	fieldSpecificWeight model.Field = "specific_weight"
	fieldDensity        model.Field = "density"
	fieldTolerance      model.Field = "tolerance"
	fieldStatus         model.Field = "status"
	fieldUnit           model.Field = "unit"
	fieldMinWeight      model.Field = "min_weight"
	fieldMinCoil        model.Field = "min_coil"
	fieldName           model.Field = "name"
	fieldMaxScrap       model.Field = "max_scrap"
	fieldMinReusable    model.Field = "min_reusable"
)

var ruleFields = []model.Field{model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest}

type fieldSpec struct {
	name       model.Message
	dimensions value.Dimension
	unit       string // of the job, and of a column that states none
}

var fieldSpecs = map[model.Field]fieldSpec{
	model.FieldID:        {name: model.Say("Id")},
	model.FieldWidth:     {model.Say("Width"), value.Distance, "mm"},
	model.FieldWeight:    {model.Say("Weight"), value.Mass, "kg"},
	model.FieldCount:     {name: model.Say("Count")},
	model.FieldMaterial:  {name: model.Say("Material")},
	model.FieldLoss:      {model.Say("Loss"), value.Loss, "W/kg"},
	model.FieldEdgeTrim:  {model.Say("Edge trim"), value.Distance, "mm"},
	model.FieldKerf:      {model.Say("Kerf"), value.Distance, "mm"},
	model.FieldMaxStrips: {name: model.Say("Max. strips")},
	model.FieldRest:      {model.Say("Allowed rests"), value.Distance, "mm"},
	model.FieldLength:    {model.Say("Length"), value.Distance, "m"},
	model.FieldPrice:     {model.Say("Price"), value.Mass, "kg"},
	model.FieldLocation:  {name: model.Say("Location")},
	model.FieldUseFirst:  {name: model.Say("Use first")},
	model.FieldExcluded:  {name: model.Say("Excluded")},
	model.FieldMaxWeight: {model.Say("Max. order weight"), value.Mass, "kg"},
	model.FieldGroup:     {name: model.Say("Group")},
	model.FieldMaxLoss:   {model.Say("Max. loss"), value.Loss, "W/kg"},
	model.FieldPriority:  {name: model.Say("Priority")},
	model.FieldMaxCoil:   {model.Say("Max. coil weight"), value.Mass, "kg"},
	fieldSize:            {model.Say("Thickness x width"), value.Distance, "mm"},
	fieldGrade:           {name: model.Say("Grade")},
	fieldMaker:           {name: model.Say("Maker")},
	fieldThickness:       {model.Say("Thickness"), value.Distance, "mm"},
	fieldSpecificWeight:  {model.Say("Specific weight"), value.AreaMass | value.LengthMass, "kg/m²"},
	fieldDensity:         {model.Say("Density"), value.Density, "kg/m³"},
	fieldTolerance:       {model.Say("Tolerance"), value.Share | value.Mass, "%"},
	fieldStatus:          {name: model.Say("Status")},
	fieldUnit:            {name: model.Say("Unit")},
	fieldMinWeight:       {model.Say("Min. weight"), value.Mass, "kg"},
	fieldMinCoil:         {model.Say("Min. coil weight"), value.Mass, "kg"},
	fieldName:            {name: model.Say("Job name")},
	fieldMaxScrap:        {model.Say("Max. scrap"), value.Distance, "mm"},
	fieldMinReusable:     {model.Say("Min. reusable rest"), value.Distance, "mm"},
}

// Fields lists what a column of a table can be mapped to.
func Fields(table model.Table) []model.Field {
	shared := []model.Field{model.FieldID, model.FieldWidth, model.FieldWeight, model.FieldCount, model.FieldMaterial, fieldGrade, fieldMaker,
		fieldThickness, fieldSize, model.FieldLength, fieldSpecificWeight, fieldDensity, fieldUnit, model.FieldExcluded, fieldStatus}
	switch table {
	case model.TableStock:
		return append(shared, model.FieldLoss, model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest,
			model.FieldPrice, model.FieldLocation, model.FieldUseFirst)
	case model.TableOrders:
		return append(shared, model.FieldMaxWeight, fieldTolerance, model.FieldGroup, model.FieldMaxLoss, model.FieldPriority, model.FieldMaxCoil)
	case model.TableGroups:
		return []model.Field{model.FieldID, model.FieldMaxLoss}
	}
	return nil
}

// FieldName is what a planner calls a field.
func FieldName(field model.Field) model.Message { return fieldSpecs[field].name }

// Unit is a unit of measure as it is written, such as "mm". For a price it is the weight that the price is for.
type Unit string

// Units lists the units that a field can come in, if any.
func Units(field model.Field) []Unit {
	var units []Unit
	for _, name := range value.Names(fieldSpecs[field].dimensions) {
		units = append(units, Unit(name))
	}
	return units
}

func tableName(table model.Table) model.Message {
	switch table {
	case model.TableStock:
		return model.Say("Stock")
	case model.TableOrders:
		return model.Say("Orders")
	case model.TableGroups:
		return model.Say("Groups")
	}
	return model.Say("Rules")
}
