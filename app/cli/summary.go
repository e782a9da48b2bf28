package cli

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/report"
	"slitplan/solver/model"
)

// summary is the plan for a reader at a terminal.
type summary struct {
	locale.Locale
	*figures.Figures
	table *tabwriter.Writer
}

// summarise lists only the runs of a selection, since the totals are those of the whole plan.
func summarise(w io.Writer, measured *figures.Figures, options report.Options, notes []model.Message) error {
	out := bufio.NewWriter(w)
	s := summary{locale.Locale{Units: options.Locale.Units}.For(measured.Job), measured, tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)}
	if s.cuts(options.Only); options.Only == nil {
		s.machines()
		s.unmet()
		s.totals()
		s.verdict(notes)
	}
	if err := s.table.Flush(); err != nil {
		return err
	}
	return out.Flush()
}

// row writes cells that line up with those of the rows around it. A row without cells parts two tables.
func (s summary) row(cells ...string) {
	for i := range cells {
		cells[i] = printable(strings.ReplaceAll(cells[i], "\u00a0", " "))
	}
	fmt.Fprintln(s.table, strings.Join(cells, "\t"))
}

func (s summary) weight(kg float64) string { return s.Weight(kg) + " " + s.WeightUnit() }

func (s summary) cuts(only *report.Selection) {
	if len(s.Cuts) == 0 {
		return
	}
	row := func(number, roll, machine, run, width, rest, strips string) {
		cells := []string{number, roll}
		if len(s.Machines) > 0 {
			cells = append(cells, machine)
		}
		if s.Totals.Stops > 0 {
			cells = append(cells, run)
		}
		s.row(append(cells, width, rest, strips)...)
	}
	row("No.", "Roll", "Slitter", "Run", "Width "+s.WidthUnit(), "Rest "+s.WidthUnit(), "Strips")
	for i := range s.Cuts {
		if only != nil && !slices.Contains(only.Cuts, i) {
			continue
		}
		cut := &s.Cuts[i]
		number, roll, rest := strconv.Itoa(cut.Number), cut.Roll.ID, s.ShortWidth(cut.Rest)
		if cut.Times > 1 {
			number += "-" + strconv.Itoa(cut.Number+cut.Times-1)
		}
		if cut.Locked {
			roll += " (locked)"
		}
		if cut.Reusable {
			rest += " as " + cut.RestID
		}
		row(number, roll, cut.Machine, s.run(cut), s.ShortWidth(cut.Roll.Width), rest, s.strips(cut))
	}
	s.row()
}

func (s summary) run(cut *figures.Cut) string {
	length := s.Amount(cut.RunKg, cut.Roll.Width)
	if cut.RunM > 0 && !s.Job.ByLength {
		length += ", " + s.Length(cut.RunM) + " " + s.LengthUnit()
	}
	switch {
	case cut.Steps > 1:
		return fmt.Sprintf("%s (%d of %d)", length, cut.Step, cut.Steps)
	case !cut.Stops:
		return length + " (whole)"
	}
	return length
}

func (s summary) strips(cut *figures.Cut) string {
	var runs []string
	for _, run := range cut.Runs {
		name := run.Order.ID
		if run.Filler {
			name += ", filler"
		}
		if run.Substitute {
			name += ", substitute"
		}
		runs = append(runs, fmt.Sprintf("%d x %s (%s)", run.Count, s.ShortWidth(run.Order.Width), name))
	}
	text := strings.Join(runs, " + ")
	if cut.Parts > 1 {
		text += fmt.Sprintf(", in %d lengths", cut.Parts)
	}
	if piece := s.Pieces[cut.Piece]; cut.Next < 0 && piece.RewoundKg > 0 {
		text += fmt.Sprintf("; rewind %s as %s", s.Amount(piece.RewoundKg, cut.Roll.Width), piece.RewindID)
	}
	return text
}

func (s summary) machines() {
	if len(s.Machines) == 0 {
		return
	}
	s.row("Slitter", "Rolls", "Set-ups", "Load")
	for _, machine := range s.Machines {
		load := s.weight(machine.Kg)
		if machine.LengthM > 0 {
			load += ", " + s.Length(machine.LengthM) + " " + s.LengthUnit()
		}
		s.row(machine.ID, strconv.Itoa(machine.Rolls), strconv.Itoa(machine.Setups), load)
	}
	s.row()
}

func (s summary) unmet() {
	if len(s.Plan.Unmet) == 0 {
		return
	}
	s.row("Unmet order", "Missing", "Reason")
	orders := s.Job.Index().Orders
	for _, line := range s.Plan.Unmet {
		s.row(line.Order, s.Amount(line.MissingKg, orders[line.Order].Width), s.Text(line.Message()))
	}
	s.row()
}

// totals come last, where they stay in sight after a long plan.
func (s summary) totals() {
	totals, name := s.Totals, s.Identity
	if s.Plan.Status == model.Partial {
		name += fmt.Sprintf(", PARTIAL: %s missing", s.weight(totals.MissingKg))
	}
	rolls := s.Number(float64(totals.Rolls), 0) + ", in " + counted(totals.Setups, "set-up")
	if totals.Stops > 0 {
		rolls += ", with " + counted(totals.Runs, "run") + " and " + counted(totals.Stops, "stop")
	}
	ifAny := func(label string, kg float64) {
		if kg > model.ToleranceKg {
			s.row(label, s.weight(kg))
		}
	}
	s.row("Plan", name)
	s.row("Rolls", rolls)
	if s.Job.ByLength {
		s.row("Area cut", s.weight(totals.CutKg))
	} else {
		s.row("Weight cut", s.weight(totals.CutKg))
	}
	s.row("To orders", s.weight(totals.ServedKg))
	s.row("Over-delivery", s.weight(totals.OverKg))
	ifAny("Fillers", totals.FillerKg)
	s.row("Back to stock", s.weight(totals.ReusableKg))
	s.row("Scrap", s.weight(totals.ScrapKg))
	ifAny("Rewound", totals.RewoundKg)
	ifAny("Substituted", totals.SubstituteKg)
	ifAny("Tolerated short", totals.ShortKg)
	if totals.Rolls > 0 {
		s.row("Yield", s.Percent(totals.Yield, 1))
	}
	if totals.Cost > 0 {
		s.row("Cost", s.Number(totals.Cost, 2))
	}
}

func (s summary) verdict(notes []model.Message) {
	verdict := s.Verdict()
	for _, finding := range verdict.Findings {
		s.row("Verdict", s.Text(finding))
	}
	if proof := strings.TrimSpace(s.Text(verdict.Proof) + " " + s.Text(verdict.Ending)); proof != "" {
		s.row("Proof", proof)
	}
	for _, cure := range verdict.Cures {
		s.row("Cure", s.Text(cure.Message)+" "+flagsFor(cure, s.Job))
	}
	for _, purchase := range s.Purchases() {
		s.row("To buy", s.Text(purchase.Message()))
	}
	for _, note := range notes {
		s.row("Note", s.Text(note))
	}
}

func counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
