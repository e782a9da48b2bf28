package xls

import (
	"unicode/utf16"

	"golang.org/x/text/encoding"

	"slitplan/app/internal/sheet/grid"
)

// readTexts goes by the data, since some writers count the texts wrongly.
func (w *workbook) readTexts(r *record) error {
	r.skip(4)
	for count := r.u32(); count > 0 && r.more(); count-- {
		if err := w.texts.Add(w.text(r, r.u16())); err != nil {
			return err
		}
	}
	return nil
}

// text reads a text behind its length.
func (w *workbook) text(r *record, length int) grid.Runs {
	if !w.old {
		units, runs := r.unicodeText(length)
		return w.withFonts(len(units), runs, func(from, to int) []byte { return fromUnits(units[from:to]) })
	}
	letters := r.byteText(length)
	var runs []fontRun
	if r.id == recordRString {
		for count := r.u8(); len(runs) < count; {
			runs = append(runs, fontRun{r.u8(), r.u8()})
		}
	}
	return w.withFonts(len(letters), runs, func(from, to int) []byte { return fromBytes(letters[from:to], w.page) })
}

func (w *workbook) withFonts(length int, runs []fontRun, part func(from, to int) []byte) grid.Runs {
	var rich grid.Rich
	from, strike := 0, grid.AsCell
	for _, run := range runs {
		to := min(max(run.from, from), length)
		rich.Add(part(from, to), strike)
		from, strike = to, grid.StrikeOf(w.styles.Font(run.font).Struck)
	}
	rich.Add(part(from, length), strike)
	return rich.Text()
}

// fontRun gives the font of a text from a position on.
type fontRun struct{ from, font int }

// unicodeText reads a text of Excel 97 behind its length. Each continuation says anew how wide its characters are.
func (r *record) unicodeText(length int) (units []uint16, runs []fontRun) {
	const wide, phonetic, rich = 1, 4, 8
	if length == 0 && !r.more() {
		return nil, nil
	}
	flags, runCount, extra := r.u8(), 0, 0
	if flags&rich != 0 {
		runCount = r.u16()
	}
	if flags&phonetic != 0 {
		extra = r.u32()
	}
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.u8()
		}
		units = append(units, uint16(r.bits(1+flags&wide)))
	}
	for len(runs) < runCount && !r.short {
		runs = append(runs, fontRun{r.u16(), r.u16()})
	}
	r.skip(extra)
	return units, runs
}

// byteText reads a text of Excel 5 or 95 behind its length.
func (r *record) byteText(length int) []byte {
	var text []byte
	for len(text) < length && !r.short {
		text = append(text, byte(r.u8()))
	}
	return text
}

func fromUnits(units []uint16) []byte { return []byte(string(utf16.Decode(units))) }

func fromBytes(text []byte, page encoding.Encoding) []byte {
	decoded, _ := page.NewDecoder().Bytes(text)
	return decoded
}
