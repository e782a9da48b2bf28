package grid

// Styles gathers the tables from which Excel's workbooks, old and new, make up the formats of their cells.
type Styles struct {
	From1904 bool
	Fonts    []Font

	codes map[int]string
	cells []style
}

// Font is what matters of one.
type Font struct {
	Struck bool
	Colour string
}

type style struct {
	code, font int
	fill       string
}

// AddCode gives a format code its number.
func (s *Styles) AddCode(id int, code string) {
	if s.codes == nil {
		s.codes = map[int]string{}
	}
	s.codes[id] = code
}

// Add appends a style.
func (s *Styles) Add(code, font int, fill string) { s.cells = append(s.cells, style{code, font, fill}) }

// Font returns a plain one for a font that is missing.
func (s *Styles) Font(index int) Font {
	if index < 0 || index >= len(s.Fonts) {
		return Font{}
	}
	return s.Fonts[index]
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
		font := s.Font(style.font)
		formats[i] = byCode[style.code].WithColours(style.fill, font.Colour).WithStrike(font.Struck)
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
