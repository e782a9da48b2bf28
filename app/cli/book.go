package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"slitplan/app/booking"
	"slitplan/app/internal/operation"
	"slitplan/app/locale"
	"slitplan/app/project"
	"slitplan/app/report"
)

type bookFlags struct {
	in                     input
	chosen                 selection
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
	flags.Var(&book.chosen, "only", "book only the rolls with these numbers in the plan, such as 1,3-5")
	flags.StringArrayVar(&book.chosen.ids, "roll", nil, "book only the cuts of the roll `ID` (repeatable)")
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
	picks := booking.All(file.Plan)
	if !book.chosen.empty() {
		if picks, err = book.chosen.picks(file.Plan); err != nil {
			return err
		}
	}
	work, result, err := work.Book(picks)
	if err != nil {
		return err
	}
	list(p.stderr, "warning", result.Notes)
	if result.Plan != nil && book.save != "" {
		p.warn("The open rolls are numbered anew, from 1. Print the plan again before you book more by number.")
	}
	if err := p.writeBooked(book, work); err != nil {
		return err
	}
	if book.json == standardOutput {
		return project.WriteJob(p.stdout, work.Job)
	}
	return printBalance(p.stdout, result)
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

func printBalance(w io.Writer, result *booking.Result) error {
	kg := func(kg float64) string { return locale.Locale{}.Number(kg, 3) + " kg" }
	open, b := 0, result.Balance
	if result.Plan != nil {
		open = result.Job.Tally(result.Plan.Cuts).Rolls
	}
	_, err := fmt.Fprintf(w, `Booked         %s, %s
To orders      %s, which completes %s
Over-delivery  %s
Back to stock  %s, in %s
Scrap          %s
Still open     %s, and %s to slit
`, counted(b.Rolls, "roll"), kg(b.CutKg), kg(b.ServedKg), counted(b.OrdersDone, "order"), kg(b.OverKg),
		kg(b.ReusableKg), counted(b.Rests, "rest"), kg(b.ScrapKg), counted(len(result.Job.Orders), "order"), counted(open, "roll"))
	return err
}
