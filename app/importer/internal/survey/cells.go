package survey

import (
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
)

// IsNumeric reports whether a cell begins as a number or a size does.
func IsNumeric(cell sheet.Cell) bool {
	switch cell.Kind {
	case sheet.Number, sheet.Date, sheet.Uncalculated:
		return true
	case sheet.Text:
		if amount, ok := value.Parse(cell.Text); ok {
			return hasKnownUnit(amount) || isSize(cell.Text)
		}
	}
	return false
}

func hasKnownUnit(amount value.Amount) bool {
	return amount.Unit == "" || value.Spelt(amount.Unit, ^value.Dimension(0)).Name != ""
}

func isSize(text string) bool {
	_, ok := value.ParseSize(text)
	return ok
}

// StartsWithDigit is a quick test that spares a look into the vocabulary.
func StartsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }
