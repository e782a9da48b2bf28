package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/parts"
)

// changes shows what the sheets would do to the open project, and asks how they should go in.
func (s *importScreen) changes() []fyne.CanvasObject {
	changes := s.sheets.Changes()
	into := s.l.T("These sheets go into the open project \"{0}\". You can undo that.", model.Text(s.work.Title()))
	joining := s.switchOf(&s.sheets.Append, s.l.T("Replace the project's lines"), s.l.T("Add to the project's lines"))
	cards := []fyne.CanvasObject{parts.NewBanner(look.Plain, into, joining).Container}
	if len(changes.Warnings) > 0 || s.sheets.KeepBooked {
		whose := s.switchOf(&s.sheets.KeepBooked, s.l.T("Follow the sheets"), s.l.T("Keep what I booked"))
		warnings := s.worded(look.Caution, changes.Warnings)
		cards = append(cards, parts.Card(parts.Inset(4, 4, parts.Column(4,
			parts.NewBanner(look.Caution, s.l.T("The sheets disagree with what you have booked."), whose).Container,
			parts.Sized(0, s.listHeight(warnings, 1, 130), parts.NewMessageList(warnings))))))
	}
	tables := parts.Panes(parts.Gap)
	for _, table := range []model.Table{model.TableStock, model.TableOrders} {
		if s.sheets.Found(table) {
			tables.Add(parts.Grow(s.changesOf(table, changes.Lines)))
		}
	}
	return append(cards, tables)
}

// switchOf chooses between two ways to import, the second of which sets the flag.
func (s *importScreen) switchOf(flag *bool, unset, set string) fyne.CanvasObject {
	return parts.Sized(270, 0, parts.NewChoice([]string{unset, set}, slices.Index([]bool{false, true}, *flag), func(i int) {
		*flag, s.filled = i == 1, nil
		s.Window.refresh()
	}))
}

func (s *importScreen) changesOf(table model.Table, changes []app.Change) fyne.CanvasObject {
	var added, changed, gone []parts.Message
	for _, change := range changes {
		switch id := model.Text(locale.Tag(change.ID)); {
		case change.Table != table:
		case change.Kind == app.Added:
			added = append(added, parts.Message{Tone: look.Good, Text: s.withDetails(s.l.T("{0} is new", id), change)})
		case change.Kind == app.Gone:
			gone = append(gone, parts.Message{Tone: look.Caution, Text: s.withDetails(s.l.T("{0} is gone", id), change)})
		default:
			changed = append(changed, parts.Message{Tone: look.Plain, Text: s.withDetails(s.l.T("{0} has changed", id), change)})
		}
	}
	title := s.l.T("{0}: {1} new, {2} changed, {3} gone",
		model.Text(s.tableTitle(table)), model.Number(len(added)), model.Number(len(changed)), model.Number(len(gone)))
	lines := slices.Concat(changed, added, gone)
	return titledCard(title, parts.Sized(0, s.listHeight(lines, 2, 190), parts.NewMessageList(lines)))
}

func (s *importScreen) withDetails(text string, change app.Change) string {
	var details []string
	for _, detail := range change.Details {
		details = append(details, s.l.Text(detail))
	}
	return strings.Join(withoutEmpty(text, joined(details...)), ": ")
}
