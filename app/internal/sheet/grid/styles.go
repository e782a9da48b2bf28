package grid

// Styles gathers the tables from which Excel's workbooks, old and new, make up the formats of their cells.
type Styles struct {
	From1904    bool
	StruckFonts []bool

	codes map[int]string
	cells []struct{ code, font int }
}

// AddCode gives a format code its number.
func (s *Styles) AddCode(id int, code string) {
	if s.codes == nil {
		s.codes = map[int]string{}
	}
	s.codes[id] = code
}

// Add appends a style.
func (s *Styles) Add(code, font int) { s.cells = append(s.cells, struct{ code, font int }{code, font}) }

// Strikes reports whether a font is struck through.
func (s *Styles) Strikes(font int) bool {
	return font >= 0 && font < len(s.StruckFonts) && s.StruckFonts[font]
}

// Formats returns the format of each style.
func (s *Styles) Formats() Formats {
	formats, byCode := make(Formats, len(s.cells)), map[int]*Format{}
	for i, style := range s.cells {
		if byCode[style.code] == nil {
			if byCode[style.code] = BuiltIn(style.code, s.From1904); s.codes[style.code] != "" {
				byCode[style.code] = NewFormat(s.codes[style.code], s.From1904)
			}
		}
		formats[i] = byCode[style.code].WithStrike(s.Strikes(style.font))
	}
	return formats
}

// Formats are the formats of a workbook's styles.
type Formats []*Format

// At returns the Plain format for a style that is missing.
func (f Formats) At(style int) *Format {
	if style < 0 || style >= len(f) {
		return Plain
	}
	return f[style]
}
