package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"slitplan/app/project"
	"slitplan/solver/model"
)

// mostListed keeps a file that is wrong throughout from flooding the terminal.
const mostListed = 1000

// console is where the program speaks.
type console struct {
	stdout, stderr io.Writer
	interactive    bool // stderr is a terminal
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// printable spells out control characters, so that text from a file cannot steer the terminal.
func printable(text string) string {
	var safe strings.Builder
	for _, char := range strings.ToValidUTF8(text, string(utf8.RuneError)) {
		if unicode.In(char, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			safe.WriteString(strings.Trim(strconv.QuoteRuneToASCII(char), "'"))
		} else {
			safe.WriteRune(char)
		}
	}
	return safe.String()
}

// list writes one line for each entry.
func list[T fmt.Stringer](w io.Writer, label string, entries []T) {
	for _, entry := range entries[:min(len(entries), mostListed)] {
		fmt.Fprintf(w, "%s: %s\n", label, printable(entry.String()))
	}
	if len(entries) > mostListed {
		fmt.Fprintf(w, "%s: … and %d more\n", label, len(entries)-mostListed)
	}
}

func (c console) warn(format string, values ...any) {
	fmt.Fprintf(c.stderr, "warning: %s\n", printable(fmt.Sprintf(format, values...)))
}

func (c console) fail(err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			c.fail(each)
		}
	} else if faults, ok := errors.AsType[model.Faults](err); ok {
		list(c.stderr, "error", faults)
	} else if file, ok := errors.AsType[*project.Error](err); ok {
		list(c.stderr, "error", file.Messages)
	} else if sheets, ok := errors.AsType[sheetsError](err); ok {
		sheets.print(c.stderr)
	} else {
		// Only cobra's errors have several lines, and those hold no text from a file.
		fmt.Fprintf(c.stderr, "error: %s\n", printable(strings.Join(strings.Fields(err.Error()), " ")))
	}
}
