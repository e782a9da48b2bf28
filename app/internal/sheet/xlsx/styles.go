package xlsx

import (
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

func (w *workbook) readFormats(part string) error {
	styles := grid.Styles{From1904: w.formulas.From1904}
	// Conditional formats and named styles have fonts and codes too, in lists of their own.
	list, entries := "", 0
	err := w.parts.Walk(part, func(t *tags.Tag) error {
		name := string(t.Name)
		if name == "numFmts" || name == "fonts" || name == "cellXfs" {
			if list = name; t.Closes {
				list = ""
			}
		}
		if !t.Opens {
			return nil
		}
		switch list + "/" + name {
		case "numFmts/numFmt":
			styles.AddCode(t.Number("numFmtId"), unescape(t.Text("formatCode")))
		case "fonts/font":
			styles.StruckFonts = append(styles.StruckFonts, false)
		case "fonts/strike":
			if last := len(styles.StruckFonts) - 1; last >= 0 {
				styles.StruckFonts[last] = isOn(t)
			}
		case "cellXfs/xf":
			styles.Add(t.Number("numFmtId"), t.Number("fontId"))
		default:
			return nil
		}
		entries++
		return within(entries)
	})
	w.formats = styles.Formats()
	return err
}

// isOn reads a switch such as <strike/> or <strike val="0"/>.
func isOn(t *tags.Tag) bool { return t.Text("val") == "" || t.IsSet("val") }
