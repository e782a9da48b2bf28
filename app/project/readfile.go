package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"slitplan/solver/model"
)

// The limits of a JSON file.
const (
	maxFileBytes = 200 << 20
	maxValues    = 10_000_000
	maxNesting   = 32
	// mostEntries leaves room above model.MaxLines, so that a job which has just outgrown that can be saved and mended.
	mostEntries = model.MaxLines + model.MaxLines/4
)

// readFile returns the file's text in UTF-8 without a byte-order mark.
func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, readError(path, err)
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, readError(path, err)
	}
	if info.Size() > maxFileBytes {
		return nil, tooLarge(path)
	}
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(file, maxFileBytes+1)); err != nil {
		return nil, readError(path, err)
	}
	return toUTF8(data.Bytes()), nil
}

func tooLarge(name string) *Error {
	return refusal(model.Say("{0} is larger than {1} MB. Split the job.", model.Text(name), model.Number(maxFileBytes>>20)))
}

// toUTF8 also takes UTF-16, which is what Windows PowerShell makes of a redirected output.
func toUTF8(data []byte) []byte {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		if text, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data); err == nil {
			return text
		}
	}
	return bytes.TrimPrefix(data, []byte("\ufeff"))
}

// IsJSON reports whether the file begins as a job, a plan or a project does.
func IsJSON(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, _ := io.ReadAll(io.LimitReader(file, 1024))
	return bytes.HasPrefix(bytes.TrimSpace(toUTF8(start)), []byte("{"))
}

// head is what must be known of a file before its fields are read.
type head struct {
	Format json.RawMessage `json:"format"`
	Rolls  present         `json:"rolls"`
	Cuts   present         `json:"cuts"`
}

type present bool

func (p *present) UnmarshalJSON([]byte) error {
	*p = true
	return nil
}

// readHead refuses what is not a JSON object in UTF-8, and a newer format, whose fields may mean something else.
func readHead(name string, data []byte) (head, error) {
	file, text := model.Text(name), bytes.TrimSpace(data)
	switch {
	case len(data) > maxFileBytes:
		return head{}, tooLarge(name)
	case len(text) == 0:
		return head{}, refusal(model.Say("{0} is empty. Open another copy of it.", file))
	case text[0] != '{':
		return head{}, refusal(model.Say("{0} is not a Slitplan project, job or plan: it does not begin with a curly bracket. Choose another file.", file))
	case !utf8.Valid(data):
		return head{}, refusal(model.Say("{0} is not UTF-8 text. Save it with the encoding UTF-8.", file))
	}
	if err := checkShape(file, data); err != nil {
		return head{}, err
	}
	var found head
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, &found)); ok {
		before := data[:max(syntax.Offset-1, 0)]
		line, column := bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])+1
		return head{}, refusal(model.Say("{0} is damaged or not valid JSON at line {1}, column {2}: {3}. Correct it there, or open another copy.",
			file, model.Text(strconv.Itoa(line)), model.Text(strconv.Itoa(column)), model.Text(syntax.Error())))
	}
	if format, err := strconv.ParseFloat(string(found.Format), 64); err == nil && format > model.FormatShop {
		return head{}, refusal(model.Say("{0} has format {1}, but this Slitplan reads formats up to {2}. The file is left as it is: open it with a newer Slitplan.",
			file, model.Number(format), model.Number(model.FormatShop)))
	}
	return found, nil
}

// checkShape refuses, in one quick pass, a file that would fill the memory.
func checkShape(file model.Text, data []byte) error {
	type bracket struct{ at, commas int }
	var open []bracket
	values := 0
	for i, char := range punctuation(data) {
		switch {
		case char == '{' || char == '[':
			if open = append(open, bracket{at: i}); len(open) > maxNesting {
				return refusal(model.Say("{0} nests brackets more than {1} deep. Remove the nested data.", file, model.Number(maxNesting)))
			}
		case len(open) == 0: // a fault of syntax, which is reported later
		case char != ',':
			open = open[:len(open)-1]
		default:
			inner := &open[len(open)-1]
			if inner.commas++; inner.commas == mostEntries {
				return refusal(model.Say("{0}, \"{1}\": it has more than {2} lines. Split the job.",
					file, lastText(data[:inner.at]), model.Number(model.MaxLines)))
			}
			if values++; values > maxValues {
				return refusal(model.Say("{0} holds more than {1} values. Split the job.", file, model.Number(maxValues)))
			}
		}
	}
	return nil
}

// lastText returns what stands between the last two quotes, which before a bracket is the name of its field.
func lastText(data []byte) model.Text {
	data = data[:max(0, bytes.LastIndexByte(data, '"'))]
	return excerpt(string(data[bytes.LastIndexByte(data, '"')+1:]))
}
