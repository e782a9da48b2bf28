package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"

	"slitplan/app/internal/sheet/grid"
)

// codePage is a Windows code page, and a test for the characters that are common in its languages.
type codePage struct {
	name     string
	encoding encoding.Encoding
	latin    bool
	common   func(rune) bool
}

// The first of two equally good code pages wins.
var codePages = []codePage{
	{"windows-1252", charmap.Windows1252, true, oneOf("àáâãäåæçèéêëìíîïñòóôõöøùúûüßœÀÁÂÃÄÅÆÇÈÉÊÍÑÓÔÕÖØÚÜºª")},
	{"windows-1250", charmap.Windows1250, true, oneOf("ąćęłńóśźżĄĆĘŁŃÓŚŹŻáčďéěíňřšťúůýžČŘŠŽÁÉÍÚőűöüäăâî")},
	{"windows-1254", charmap.Windows1254, true, oneOf("çğıöşüÇĞİÖŞÜâî")},
	{"windows-1257", charmap.Windows1257, true, oneOf("ąčęėįšųūžāēģīķļņõäöüČŠŽ")},
	{"gbk", simplifiedchinese.GB18030, false, encodesWithin(simplifiedchinese.GBK, 0xb0a1, 0xd7fe)},
	{"windows-1251", charmap.Windows1251, false, between('Ѐ', 'џ')},
	{"shift_jis", japanese.ShiftJIS, false, encodesWithin(japanese.ShiftJIS, 0x8140, 0x9872)},
	{"big5", traditionalchinese.Big5, false, encodesWithin(traditionalchinese.Big5, 0xa440, 0xc67e)},
	{"euc-kr", korean.EUCKR, false, between('가', '힣')},
	{"windows-1253", charmap.Windows1253, false, between('Ά', 'ώ')},
}

func oneOf(letters string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(letters, r) }
}

func between(first, last rune) func(rune) bool {
	return func(r rune) bool { return first <= r && r <= last }
}

// encodesWithin uses that East Asian code pages put their everyday characters in one block.
func encodesWithin(e encoding.Encoding, first, last int) func(rune) bool {
	return func(r rune) bool {
		code, err := e.NewEncoder().String(string(r))
		return err == nil && len(code) == 2 && between(rune(first), rune(last))(rune(code[0])<<8|rune(code[1]))
	}
}

// KnownEncoding reports whether Decode takes this name of an encoding.
func KnownEncoding(name string) bool { return namedEncoding(name) != nil }

// EncodingOr1252 returns the named code page, or else Windows-1252.
func EncodingOr1252(name string) encoding.Encoding {
	if e := namedEncoding(name); e != nil {
		return e
	}
	return charmap.Windows1252
}

func namedEncoding(name string) encoding.Encoding {
	number := strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(name), "windows-"), "cp")
	eastAsian := map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5"}
	for _, label := range []string{name, "windows-" + number, eastAsian[number]} {
		if e, err := htmlindex.Get(label); err == nil && e != encoding.Replacement {
			return e
		}
	}
	return map[string]encoding.Encoding{"437": charmap.CodePage437, "850": charmap.CodePage850, "852": charmap.CodePage852}[number]
}

// Decode trusts a byte-order mark and valid UTF-8 before the named encoding, so that one name can serve two files.
func Decode(data []byte, name string, recognise Recognise) (string, *grid.Guess) {
	if order, ok := utf16Order(data); ok {
		return decodeAs(unicode.UTF16(order, unicode.UseBOM), data), nil
	}
	data = bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	if utf8.Valid(data) {
		return string(data), nil
	}
	if e := namedEncoding(name); e != nil {
		return decodeAs(e, data), nil
	}
	if text, ok := mendUTF8(data); ok {
		return text, &grid.Guess{Encoding: "utf-8", Example: foreignWord(text)}
	}
	page, proven := likeliestPage(data, recognise)
	text := decodeAs(page.encoding, data)
	if proven {
		return text, nil
	}
	return text, &grid.Guess{Encoding: page.name, Example: foreignWord(text)}
}

// decodeAs cannot fail: decoders put U+FFFD for what they do not know.
func decodeAs(e encoding.Encoding, data []byte) string {
	text, _ := e.NewDecoder().Bytes(data)
	return string(text)
}

// utf16Order also knows UTF-16 without a mark, by the zero halves of its digits and separators.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	start := data[:min(len(data), 1000)]
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return unicode.BigEndian, true
	case zeros[1]*4 > len(start) && zeros[0]*8 < zeros[1]:
		return unicode.LittleEndian, true
	}
	return unicode.BigEndian, zeros[0]*4 > len(start) && zeros[1]*8 < zeros[0]
}

// mendUTF8 reads a UTF-8 text into which a few Western letters were pasted as single bytes.
func mendUTF8(data []byte) (string, bool) {
	var text strings.Builder
	sound, stray := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
			stray++
		} else if size > 1 {
			sound++
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), sound >= 2*stray
}

// likeliestPage goes by the headers that each page makes readable, and then by how usual its letters are.
// The page is proven when another one loses a header.
func likeliestPage(data []byte, recognise Recognise) (best codePage, proven bool) {
	start, foreign := data[:min(len(data), 4096)], foreignLines(data)
	mostHeaders, fewestHeaders, mostUsual := -1, len(start), 0.0
	for _, page := range codePages {
		headers := findSeparator(decodeAs(page.encoding, start), recognise).headers
		usual := page.usualShare(decodeAs(page.encoding, foreign))
		if headers > mostHeaders || headers == mostHeaders && usual > mostUsual {
			best, mostHeaders, mostUsual = page, headers, usual
		}
		fewestHeaders = min(fewestHeaders, headers)
	}
	return best, mostHeaders > fewestHeaders
}

// foreignLines returns the first lines that are not ASCII.
func foreignLines(data []byte) []byte {
	const enough = 8192
	var lines []byte
	for line := range bytes.Lines(data) {
		if bytes.ContainsFunc(line, isForeign) {
			if lines = append(lines, line[:min(len(line), enough)]...); len(lines) >= enough {
				break
			}
		}
	}
	return lines
}

func isForeign(r rune) bool { return r >= utf8.RuneSelf }

// usualShare uses that accents stand among ASCII letters, while other scripts keep to themselves.
func (p codePage) usualShare(text string) float64 {
	runes := []rune("  " + text + " ")
	isLetter := func(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }
	usual, all := 0, 0
	for i, r := range runes {
		if !isForeign(r) {
			continue
		}
		all++
		placed := !isLetter(runes[i-1]) && !isLetter(runes[i+1])
		if p.latin {
			placed = !isForeign(runes[i-1]) || !isForeign(runes[i+1]) && (isLetter(runes[i+1]) || isLetter(runes[i-2]))
		}
		if placed && p.common(r) || strings.ContainsRune("\u00a0°±×µ€–—’„“”", r) {
			usual++
		}
	}
	return float64(usual) / float64(max(all, 1))
}

func foreignWord(text string) string {
	at := max(strings.IndexFunc(text, isForeign), 0)
	const ends = ",;|\t\r\n\"<>"
	word := text[strings.LastIndexAny(text[:at], ends)+1:]
	if end := strings.IndexAny(word, ends); end >= 0 {
		word = word[:end]
	}
	return grid.Shorten(grid.Clean(word))
}
