package cli

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"slitplan/app/booking"
	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
	"slitplan/solver/model"
)

type bookFlags struct {
	in                     input
	chosen                 operation.Selection
	date                   time.Time
	plan, json, xlsx, save string
}

func (p *program) bookCommand() *cobra.Command {
	var book bookFlags
	command := &cobra.Command{
		Use:   "book INPUT",
		Short: "Take slit rolls out of stock, add their rests, and reduce the orders",
		Long: "Book a plan, or some of its rolls: take them out of stock, add their reusable rests, and reduce the orders.\n" +
			"Without --save, --xlsx or --json it only shows what would be booked.\n\n" + inputHelp,
		Args: book.in.take,
		RunE: func(*cobra.Command, []string) error { return p.runBook(&book) },
	}
	flags := command.Flags()
	flags.Var(fileFlag{&book.plan}, "plan", planHelp)
	registerSelection(command, &book.chosen, "book")
	flags.BoolVar(&book.chosen.NextRun, "next-run", false, "book only the first open run of each roll, and leave its other runs planned")
	flags.Var(dateFlag{&book.date}, "date", "the day for the record of bookings (default today)")
	flags.Var(fileFlag{&book.save}, "save", "save the new job and the cuts still open as a project")
	flags.Var(fileFlag{&book.xlsx}, "xlsx", "write the new stock and orders as a workbook")
	flags.Var(fileFlag{&book.json}, "json", "write the new job as JSON; - is standard output, in place of the summary")
	book.in.register(command)
	return command
}

func (p *program) runBook(book *bookFlags) error {
	destinations := []destination{{flag: "json", path: book.json}, {flag: "xlsx", path: book.xlsx}, {flag: "save", path: book.save}}
	if err := checkDestinations(destinations, &book.in, book.plan); err != nil {
		return err
	}
	file, err := book.in.loadPlanned(p.console, book.plan)
	if err != nil {
		return err
	}
	work, err := operation.Open(file)
	if err != nil {
		return err
	}
	if work.Outdated && book.chosen.Empty() {
		return outdated(work)
	}
	work, cuts, err := work.Select(book.chosen)
	if err != nil {
		return err
	}
	work, result, err := work.Book(work.Picks(cuts), model.DateOf(cmp.Or(book.date, time.Now())))
	if err != nil {
		return err
	}
	list(p.stderr, "warning", result.Notes)
	if err := p.writeBooked(book, work); err != nil {
		return err
	}
	if book.json == standardOutput {
		return project.WriteJob(p.stdout, work.Job)
	}
	return printBalance(p.stdout, result.Balance, work)
}

// writeBooked saves the project last, so that after a failure the same booking can be made again.
func (p *program) writeBooked(book *bookFlags, work operation.Work) error {
	if book.json+book.xlsx+book.save == "" {
		p.warn("Nothing is saved. Give --save, --xlsx or --json to keep the booking.")
	}
	if err := p.export(book.xlsx, p.content(work, operation.JobWorkbook, report.Options{})); err != nil {
		return err
	}
	if book.xlsx != "" && len(work.Job.Locked) > 0 && book.save == "" {
		p.warn("A workbook holds no locks. Give --save to keep them.")
	}
	if book.json != standardOutput {
		if err := p.export(book.json, p.content(work, operation.JobJSON, report.Options{})); err != nil {
			return err
		}
	}
	if book.save == "" {
		return nil
	}
	return project.Save(book.save, work.Project())
}

func printBalance(w io.Writer, b booking.Balance, after operation.Work) error {
	english, open := locale.Locale{}.For(after.Job), 0
	if after.Plan != nil {
		open = after.Plan.Totals.Rolls
	}
	var text strings.Builder
	row := func(label, value string) { fmt.Fprintf(&text, "%-14s %s\n", label, value) }
	kg := func(kg float64) string { return english.Number(kg, 3) + " " + english.WeightUnit() }
	if b.Runs > b.Rolls {
		row("Booked", counted(b.Runs, "run")+" on "+counted(b.Rolls, "roll")+", "+kg(b.CutKg))
	} else {
		row("Booked", counted(b.Rolls, "roll")+", "+kg(b.CutKg))
	}
	row("To orders", kg(b.ServedKg)+", which completes "+counted(b.OrdersDone, "order"))
	if row("Over-delivery", kg(b.OverKg)); b.FillerKg > 0 {
		row("Fillers", kg(b.FillerKg))
	}
	row("Back to stock", kg(b.ReusableKg)+", in "+counted(b.Rests, "rest"))
	if row("Scrap", kg(b.ScrapKg)); b.Rewinds > 0 {
		row("Rewound", kg(b.RewoundKg)+", in "+counted(b.Rewinds, "roll"))
	}
	if b.ShortKg > model.ToleranceKg*float64(b.OrdersDone) {
		row("Closed short", kg(b.ShortKg)+", within tolerance")
	}
	row("Still open", counted(len(after.Job.Orders), "order")+", and "+counted(open, "roll")+" to slit")
	_, err := io.WriteString(w, text.String())
	return err
}
