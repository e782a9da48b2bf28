package fields

import (
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Unreadable says why a cell is no value of a field, and what to do.
func Unreadable(field model.Field, cell sheet.Cell) model.Message {
	text, name := model.Text(sheet.Shorten(cell.Plain())), Name(field)
	switch cell.Kind {
	case sheet.Uncalculated:
		return model.Say("The formula for \"{0}\" has no stored result. Open the workbook in Excel and save it again.", name)
	case sheet.Date:
		return model.Say("\"{0}\" is a date, but \"{1}\" is expected. Set the cell's format to Number or Text, and type the value again.", text, name)
	case sheet.Empty:
		return model.Say("\"{0}\" is empty. Enter it, or delete the row.", name)
	}
	return model.Say("\"{0}\" cannot be read as \"{1}\". {2}", text, name, cure(field))
}

func cure(field model.Field) model.Message {
	switch anySlot(field).(type) {
	case ranges:
		return model.Say("Type ranges such as 0-15; 60+.")
	case tick:
		return model.Say("Type yes or no.")
	case date:
		return model.Say("Type a date such as 2026-12-21.")
	case names:
		return model.Say("Type names with a semicolon between them.")
	case plain[int], optional[int]:
		return model.Say("Type a whole number.")
	}
	if field == Tolerance {
		return model.Say("Type it as 10, +10/-5, 0/-5, ±5 or ±50 kg.")
	}
	if field == Size {
		return model.Say("Type the thickness and the width, such as 0.27 x 1000.")
	}
	if unit := Of(field).Unit; unit != "" && field != model.FieldPrice {
		return model.Say("Type a number, with or without a unit such as {0}.", model.Text(unit))
	}
	return model.Say("Type a number.")
}
