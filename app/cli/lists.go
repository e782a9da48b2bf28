package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// listFlags read new lists into a job or a project.
type listFlags struct {
	paths                []string
	appended, keepBooked bool
}

func (l *listFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringArrayVar(&l.paths, "import", nil, "replace the stock or the orders by those in `FILE`, and list what changes (repeatable)")
	flags.BoolVar(&l.appended, "append", false, "with --import, add the lines instead")
	flags.BoolVar(&l.keepBooked, "keep-booked", false, "with --import, leave the lines that would undo a booking as the project has them")
}

func (l *listFlags) check() error {
	if len(l.paths) == 0 && (l.appended || l.keepBooked) {
		return badUsage("--append and --keep-booked need --import FILE")
	}
	return nil
}

// importLists tells on standard error what the lists change.
func (in *input) importLists(c console, work operation.Work) (operation.Work, error) {
	var sheets []operation.Sheet
	if in.isJSON() {
		sheets = in.shopSheets() // other input has been read together with them
	}
	for _, path := range in.lists.paths {
		sheets = append(sheets, operation.Sheet{Path: path})
	}
	if len(sheets) == 0 {
		return work, nil
	}
	result, err := in.importSheets(c, sheets, work.Job)
	if err != nil {
		return work, err
	}
	job, conflicts := work.Imported(result, in.lists.appended, in.lists.keepBooked)
	var lines []model.Text
	for _, change := range work.Changes(job, locale.Locale{}) {
		var details []string
		for _, detail := range change.Details {
			details = append(details, detail.String())
		}
		lines = append(lines, model.Text(fmt.Sprintf("%s %s %s (%s)", change.Table, change.ID, change.Kind, strings.Join(details, "; "))))
	}
	list(c.stderr, "change", lines)
	if list(c.stderr, "warning", conflicts); len(conflicts) > 0 && in.lists.keepBooked {
		c.warn("These lines stay as the project has them.")
	} else if len(conflicts) > 0 {
		c.warn("The new lists count. Give --keep-booked to leave these lines as the project has them.")
	}
	work.Job = job
	return work.Settled(), nil
}
