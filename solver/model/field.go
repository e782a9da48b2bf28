package model

// Field names a column of a table. The names are those of the command line's --map.
type Field string

// The fields of rolls, orders, groups and rules.
const (
	FieldID        Field = "id"
	FieldWidth     Field = "width"
	FieldWeight    Field = "weight"
	FieldCount     Field = "count"
	FieldMaterial  Field = "material"
	FieldLoss      Field = "loss"
	FieldEdgeTrim  Field = "edge_trim"
	FieldKerf      Field = "kerf"
	FieldMaxStrips Field = "max_strips"
	FieldRest      Field = "rest"
	FieldLength    Field = "length"
	FieldPrice     Field = "price"
	FieldLocation  Field = "location"
	FieldUseFirst  Field = "use_first"
	FieldExcluded  Field = "excluded"
	FieldMaxWeight Field = "max_weight"
	FieldGroup     Field = "group"
	FieldMaxLoss   Field = "max_loss"
	FieldPriority  Field = "priority"
	FieldMaxCoil   Field = "max_coil"
)

// The fields of the shop rules.
const (
	FieldMinWeight          Field = "min_weight"
	FieldMinCoil            Field = "min_coil"
	FieldCoilLength         Field = "coil_length"
	FieldOptional           Field = "optional"
	FieldAccepts            Field = "accepts"
	FieldMachines           Field = "machines"
	FieldThickness          Field = "thickness"
	FieldDue                Field = "due"
	FieldReceived           Field = "received"
	FieldCore               Field = "core"
	FieldMaxRuns            Field = "max_runs"
	FieldMinRun             Field = "min_run"
	FieldMinRewind          Field = "min_rewind"
	FieldMaxParts           Field = "max_parts"
	FieldMinWidth           Field = "min_width"
	FieldMaxWidth           Field = "max_width"
	FieldMaxRoll            Field = "max_roll"
	FieldMinThickness       Field = "min_thickness"
	FieldMaxThickness       Field = "max_thickness"
	FieldMinStrip           Field = "min_strip"
	FieldGrade              Field = "grade"
	FieldStandIn            Field = "stand_in"
	FieldThicknessTolerance Field = "thickness_tolerance"
	FieldOverPercent        Field = "over_percent"
	FieldUnderPercent       Field = "under_percent"
	FieldHorizon            Field = "horizon"
	FieldDensity            Field = "density"
	FieldOverPrice          Field = "over_price"
	FieldShortPrice         Field = "short_price"
	FieldRestPrice          Field = "rest_price"
	FieldFillerPrice        Field = "filler_price"
	FieldSubstitutePrice    Field = "substitute_price"
	FieldStopPrice          Field = "stop_price"
	FieldRun                Field = "run"
	FieldMethod             Field = "method" // only as the Rule of an Unmet
)

var fieldNames = map[Field]Message{
	FieldMaxLoss:   Say("the loss limit"),
	FieldWidth:     Say("the width"),
	FieldWeight:    Say("the weight"),
	FieldCount:     Say("the count"),
	FieldLoss:      Say("the loss"),
	FieldPrice:     Say("the price"),
	FieldLength:    Say("the length"),
	FieldMaxCoil:   Say("the coil weight limit"),
	FieldPriority:  Say("the priority"),
	FieldEdgeTrim:  Say("the edge trim"),
	FieldKerf:      Say("the kerf"),
	FieldMaxStrips: Say("the number of strips"),
	FieldID:        Say("the id"),
	FieldMaterial:  Say("the material"),
	FieldMaxWeight: Say("the maximum weight"),
	FieldRest:      Say("the allowed rest"),

	FieldMinWeight:          Say("the least weight"),
	FieldMinCoil:            Say("the least coil weight"),
	FieldCoilLength:         Say("the coil length"),
	FieldAccepts:            Say("the list of accepted materials"),
	FieldMachines:           Say("the list of slitters"),
	FieldThickness:          Say("the thickness"),
	FieldDue:                Say("the due date"),
	FieldReceived:           Say("the date of receipt"),
	FieldCore:               Say("the core diameter"),
	FieldMaxRuns:            Say("the number of runs"),
	FieldMinRun:             Say("the shortest run"),
	FieldMinRewind:          Say("the least rewind"),
	FieldMaxParts:           Say("the number of parts"),
	FieldMinWidth:           Say("the least roll width"),
	FieldMaxWidth:           Say("the greatest roll width"),
	FieldMaxRoll:            Say("the greatest roll weight"),
	FieldMinThickness:       Say("the lower thickness limit"),
	FieldMaxThickness:       Say("the upper thickness limit"),
	FieldMinStrip:           Say("the narrowest strip"),
	FieldGrade:              Say("the ordered grade"),
	FieldStandIn:            Say("the grade that stands in"),
	FieldThicknessTolerance: Say("the thickness tolerance"),
	FieldOverPercent:        Say("the over-delivery in %"),
	FieldUnderPercent:       Say("the under-delivery in %"),
	FieldHorizon:            Say("the horizon"),
	FieldDensity:            Say("the density"),
	FieldOverPrice:          Say("the price of over-delivery"),
	FieldShortPrice:         Say("the price of under-delivery"),
	FieldRestPrice:          Say("the price of a reusable rest"),
	FieldFillerPrice:        Say("the price of fillers"),
	FieldSubstitutePrice:    Say("the price of substitutes"),
	FieldStopPrice:          Say("the price of a stop"),
}

func (f Field) name() Message {
	if name, known := fieldNames[f]; known {
		return name
	}
	return Say("the column \"{0}\"", Text(f))
}
