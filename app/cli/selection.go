package cli

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
)

// numbersFlag is a list of the numbers that a plan's rolls have on the printouts, such as "1,3-5".
type numbersFlag struct{ spans *[]operation.Span }

func (f numbersFlag) String() string { return "" }
func (f numbersFlag) Type() string   { return "NUMBERS" }
func (f numbersFlag) Set(text string) error {
	for part := range strings.SplitSeq(text, ",") {
		from, to, isRange := strings.Cut(strings.TrimSpace(part), "-")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.ParseInt(from, 10, 32)
		last, errLast := strconv.ParseInt(to, 10, 32)
		if errFirst != nil || errLast != nil || first < 1 || last < first {
			return errors.New("give the numbers of rolls in the plan, such as 1,3-5")
		}
		*f.spans = append(*f.spans, operation.Span{First: int(first), Last: int(last)})
	}
	return nil
}

// registerSelection adds the flags that limit what a command does, such as "book", to some rolls.
func registerSelection(command *cobra.Command, selection *operation.Selection, verb string) {
	flags := command.Flags()
	flags.Var(numbersFlag{&selection.Spans}, "only", verb+" only the rolls with these numbers in the plan, such as 1,3-5")
	flags.StringArrayVar(&selection.Rolls, "roll", nil, verb+" only the cuts of the roll `ID` (repeatable)")
	flags.StringVar(&selection.Machine, "machine", "", verb+" only the runs on the slitter `ID`")
}
