package xlsx

import (
	"cmp"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

func (w *workbook) readFormats(part string) error {
	styles := grid.Styles{From1904: w.formulas.From1904}
	// Conditional formats and named styles have fonts and codes too, in lists of their own.
	list, entries, filled := "", 0, false
	fills := map[int]string{}
	err := w.parts.Walk(part, func(t *tags.Tag) error {
		name := string(t.Name)
		if name == "numFmts" || name == "fonts" || name == "fills" || name == "cellXfs" {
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
			styles.Fonts = append(styles.Fonts, grid.Font{})
		case "fonts/strike", "fonts/color":
			if last := len(styles.Fonts) - 1; last >= 0 && name == "strike" {
				styles.Fonts[last].Struck = isOn(t)
			} else if last >= 0 {
				styles.Fonts[last].Colour = colourOf(t)
			}
		case "fills/fill":
			fills[len(fills)] = ""
		case "fills/patternFill":
			filled = t.Text("patternType") != "" && t.Text("patternType") != "none"
		case "fills/fgColor":
			if filled {
				fills[len(fills)-1] = colourOf(t)
			}
		case "cellXfs/xf":
			styles.Add(t.Number("numFmtId"), t.Number("fontId"), fills[t.Number("fillId")])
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

func colourOf(t *tags.Tag) string {
	rgb, theme, tint := t.Text("rgb"), t.Text("theme"), t.Text("tint")
	switch {
	case rgb != "":
		return rgb[max(len(rgb)-len("RRGGBB"), 0):]
	case theme != "" && (tint == "" || tint == "0"):
		return cmp.Or(map[string]string{"0": "white", "1": "black"}[theme], "theme "+theme)
	case theme != "":
		return "theme " + theme + " " + tint
	case t.Text("indexed") != "":
		return grid.PaletteColour(t.Number("indexed"))
	}
	return ""
}
