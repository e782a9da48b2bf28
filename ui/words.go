package ui

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"slitplan/app"
	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/parts"
)

// separator stands between two facts on a line.
const separator = " · "

func withoutEmpty(texts ...string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" })
}

func joined(facts ...string) string { return strings.Join(withoutEmpty(facts...), separator) }

func (w *Window) sentences(messages ...model.Message) string {
	texts := make([]string, len(messages))
	for i, message := range messages {
		texts[i] = w.l.Text(message)
	}
	return strings.Join(withoutEmpty(texts...), " ")
}

// number writes a number for editing.
func (w *Window) number(value float64) string {
	const digits = 12
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return strings.Replace(strconv.FormatFloat(rounded, 'f', -1, 64), ".", w.l.Marks().Decimal, 1)
}

// parseNumber reads empty text as 0.
func (w *Window) parseNumber(typed string) (float64, error) {
	if strings.TrimSpace(typed) == "" {
		return 0, nil
	}
	return importer.ParseNumber(typed, w.l)
}

func (w *Window) count(n int) string { return w.l.Number(float64(n), 0) }

func (w *Window) plural(n int, one, many model.Message) string {
	if n == 1 {
		return w.l.Text(one)
	}
	return w.l.Text(many)
}

func (w *Window) rolls(n int) string {
	return w.plural(n, model.Say("1 roll"), model.Say("{0} rolls", model.Number(n)))
}

func (w *Window) orders(n int) string {
	return w.plural(n, model.Say("1 order"), model.Say("{0} orders", model.Number(n)))
}

func (w *Window) width(width model.Width) string { return w.l.T("{0}", width) }

func (w *Window) weight(kg float64) string { return w.l.T("{0}", model.Kg(kg)) }

// roundWeight drops the decimals of a large weight.
func (w *Window) roundWeight(kg float64) string {
	const large = 100
	if value := w.l.WeightValue(kg); value >= large {
		return w.l.Number(value, 0) + " " + w.l.WeightUnit()
	}
	return w.weight(kg)
}

// roundAmount is roundWeight for a roll or a strip, which a job by length gives in metres.
func (w *Window) roundAmount(kg float64, width model.Width) string {
	if w.l.ByLength {
		return w.l.Number(w.l.AmountValue(kg, width), 0) + " " + w.l.AmountUnit()
	}
	return w.roundWeight(kg)
}

// length is "" for one that is not known.
func (w *Window) length(metres float64) string {
	if metres <= 0 {
		return ""
	}
	return w.l.Number(w.l.LengthValue(metres), 0) + " " + w.l.LengthUnit()
}

// amount writes a value of an objective, with its unit.
func (w *Window) amount(objective model.Objective, value float64) string {
	switch objective {
	case model.FewestRolls:
		return w.rolls(int(math.Round(value)))
	case model.LeastCost:
		return w.l.Number(value, 2)
	}
	return w.roundWeight(value)
}

// gap rounds the percentage up, so that "at most" stays true.
func (w *Window) gap(objective model.Objective, gap, share float64) string {
	percent := w.l.Percent(math.Ceil(share*1e4-1e-9)/1e4, 2)
	return w.l.T("At most {0} ({1}) above the best possible.", model.Text(percent), model.Text(w.amount(objective, gap)))
}

func (w *Window) worded(tone look.Tone, messages []model.Message) []parts.Message {
	worded := make([]parts.Message, len(messages))
	for i, message := range messages {
		worded[i] = parts.Message{Tone: tone, Text: w.l.Text(message)}
	}
	return worded
}

// refusal words the first reason of an error, or gives "" for nil.
func (w *Window) refusal(err error) string {
	if err == nil {
		return ""
	}
	return w.l.Text(app.Explain(err)[0])
}

// failed shows the error, if there is one, and reports whether there was.
func (w *Window) failed(title string, err error) bool {
	if err != nil {
		w.tell(title, look.Bad, app.Explain(err))
	}
	return err != nil
}

// tell shows the messages, if there are any.
func (w *Window) tell(title string, tone look.Tone, messages []model.Message) {
	if len(messages) > 0 {
		dialog := dialogs.Messages(title, w.worded(tone, messages))
		dialog.Button(w.l.T("OK"), nil)
		w.dialogs.Show(dialog)
	}
}
