package canvas

import (
	"math"
	"strconv"
)

// operators is a line of a page's PDF content. gofpdf formats each number with fmt,
// which for a long plan takes more time than all the rest of the drawing.
type operators struct {
	bytes      []byte
	pageHeight float64
}

func (c *Canvas) start(text string) operators {
	return operators{append(c.buffer[:0], text...), c.size.Height}
}

func (c *Canvas) emit(line operators) {
	c.buffer = line.bytes
	c.pdf.RawWriteStr(string(line.bytes))
}

func (o operators) word(word string) operators {
	o.bytes = append(append(o.bytes, word...), ' ')
	return o
}

// number has at most two decimals.
func (o operators) number(value float64) operators {
	hundredths := int64(math.Round(math.Abs(value) * 100))
	if value < 0 {
		o.bytes = append(o.bytes, '-')
	}
	o.bytes = strconv.AppendInt(o.bytes, hundredths/100, 10)
	if hundredths%100 != 0 {
		o.bytes = append(o.bytes, '.', '0'+byte(hundredths/10%10), '0'+byte(hundredths%10))
	}
	return o.word("")
}

// point is in PDF's own terms: points from the bottom left corner.
func (o operators) point(x, y float64) operators {
	return o.number(x * pointsPerMm).number((o.pageHeight - y) * pointsPerMm)
}

func (o operators) line(x1, y1, x2, y2 float64) operators {
	return o.point(x1, y1).word("m").point(x2, y2).word("l")
}

func (o operators) box(box Box) operators {
	return o.point(box.X, box.Y+box.Height).number(box.Width * pointsPerMm).number(box.Height * pointsPerMm).word("re")
}

// text is in UTF-16, as gofpdf sets up its fonts, and in hexadecimal, in which no character has a meaning.
func (o operators) text(runes []rune) operators {
	const digits = "0123456789ABCDEF"
	o.bytes = append(o.bytes, '<')
	for _, r := range runes {
		o.bytes = append(o.bytes, digits[r>>12&15], digits[r>>8&15], digits[r>>4&15], digits[r&15])
	}
	return o.word(">")
}
