package parts

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/ui/internal/paint"
)

func isEnter(event *fyne.KeyEvent) bool {
	return event.Name == fyne.KeyReturn || event.Name == fyne.KeyEnter
}

// forWindow reports whether a key means the same wherever the focus is.
func forWindow(event *fyne.KeyEvent) bool {
	return event.Name == fyne.KeyEscape || event.Name == fyne.KeyF5
}

// Button is a button that Enter presses too, and that first commits what is being typed.
type Button struct{ widget.Button }

// NewButton returns a button; the icon may be nil.
func NewButton(text string, icon fyne.Resource, pressed func()) *Button {
	b := &Button{}
	b.Text, b.Icon = text, icon
	b.OnTapped = func() {
		paint.CommitTyping(b)
		pressed()
	}
	b.ExtendBaseWidget(b)
	return b
}

// Primary marks the button as the next step.
func (b *Button) Primary() *Button {
	b.Importance = widget.HighImportance
	return b
}

// Plain undoes Primary.
func (b *Button) Plain() { b.Importance = widget.MediumImportance }

// IconLast puts the icon behind the text.
func (b *Button) IconLast() *Button {
	b.IconPlacement = widget.ButtonIconTrailingText
	return b
}

// Flat takes the button's background away.
func (b *Button) Flat() *Button {
	b.Importance = widget.LowImportance
	return b
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	if isEnter(event) || event.Name == fyne.KeySpace {
		b.Tapped(nil)
	} else {
		paint.PassOn(b, event)
	}
}

// Choice is a drop-down list that reports the planner's choices by index.
type Choice struct{ widget.Select }

// NewChoice returns a drop-down list with one option chosen, or paint.None.
func NewChoice(options []string, chosen int, onChoose func(index int)) *Choice {
	c := &Choice{}
	c.Options, c.PlaceHolder = options, " "
	c.ExtendBaseWidget(c)
	c.Set(chosen)
	c.OnChanged = func(option string) {
		paint.CommitTyping(c)
		onChoose(slices.Index(c.Options, option))
	}
	return c
}

// CreateRenderer adds a border, without which the list is lost on a white card.
func (c *Choice) CreateRenderer() fyne.WidgetRenderer {
	return bordered{c.Select.CreateRenderer(), paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) {
		p.Outline(box.Inset(0.5, 0.5), theme.ColorNameInputBorder, 1, theme.InputRadiusSize())
	})}
}

type bordered struct {
	fyne.WidgetRenderer
	border *paint.Surface
}

func (b bordered) Objects() []fyne.CanvasObject {
	return append(slices.Clip(b.WidgetRenderer.Objects()), b.border)
}

func (b bordered) Layout(size fyne.Size) {
	b.WidgetRenderer.Layout(size)
	b.border.Resize(size)
}

// Set shows an option, or paint.None, without reporting it.
func (c *Choice) Set(index int) {
	if c.Selected = ""; index >= 0 {
		c.Selected = c.Options[index]
	}
	c.Refresh()
}

// TypedKey implements fyne.Focusable.
func (c *Choice) TypedKey(event *fyne.KeyEvent) {
	if forWindow(event) || isEnter(event) {
		paint.PassOn(c, event)
	} else {
		c.Select.TypedKey(event)
	}
}

// Entry is a line of text that is committed by Enter, by leaving it, or by any command.
type Entry struct {
	widget.Entry
	// OnCommit reports the text when it differs from what was last set.
	OnCommit func(text string)
	set      string
}

// NewEntry returns an empty entry.
func NewEntry(placeholder string) *Entry {
	e := &Entry{}
	e.PlaceHolder = placeholder
	e.ExtendBaseWidget(e)
	return e
}

// NewSearch returns an entry that reports each letter typed.
func NewSearch(placeholder string, onChange func(text string)) *Entry {
	e := NewEntry(placeholder)
	e.ActionItem, e.OnChanged = widget.NewIcon(theme.NewColoredResource(theme.SearchIcon(), theme.ColorNamePlaceHolder)), onChange
	return e
}

// Set shows a value. It leaves alone what is being typed over the same value.
func (e *Entry) Set(text string) {
	if text != e.set {
		e.set = text
		e.SetText(text)
	}
}

// Commit implements paint.Typing.
func (e *Entry) Commit() {
	if e.Text != e.set && e.OnCommit != nil {
		e.set = e.Text
		e.OnCommit(e.Text)
	}
}

// Pending reports whether there is typing that has not been committed.
func (e *Entry) Pending() bool { return e.Text != e.set }

// SelectAll selects the text, so that typing replaces it.
func (e *Entry) SelectAll() { e.TypedShortcut(&fyne.ShortcutSelectAll{}) }

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(event *fyne.KeyEvent) {
	switch {
	case isEnter(event) && e.OnSubmitted == nil:
		e.Commit()
		paint.PassOn(e, event)
	case forWindow(event):
		paint.PassOn(e, event)
	default:
		e.Entry.TypedKey(event)
	}
}

// FocusLost implements fyne.Focusable.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	e.Commit()
}

// FocusGained implements fyne.Focusable.
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	paint.ScrollTo(e)
}

// FocusGained implements fyne.Focusable.
func (b *Button) FocusGained() {
	b.Button.FocusGained()
	paint.ScrollTo(b)
}

// FocusGained implements fyne.Focusable.
func (c *Choice) FocusGained() {
	c.Select.FocusGained()
	paint.ScrollTo(c)
}
