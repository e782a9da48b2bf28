// Package dialogs shows modal dialogs that can be worked from the keyboard, and chooses files.
package dialogs

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"slitplan/app/locale"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// Host shows the dialogs of one window.
type Host struct {
	Locale locale.Locale
	// OnChange is called when the Topic may have changed.
	OnChange func()
	window   fyne.Window
	dispatch func(func())
	open     []*Dialog
	busy     bool
	work     string    // what the window is busy with
	waiting  []*Dialog // to be shown once the window is no longer busy
}

// NewHost returns a host. Dispatch runs a function on the window's goroutine.
func NewHost(window fyne.Window, dispatch func(func())) *Host {
	return &Host{window: window, dispatch: dispatch}
}

// Topic names what blocks the window, or is "".
func (h *Host) Topic() string {
	if h.busy || len(h.open) == 0 {
		return h.work
	}
	return h.open[len(h.open)-1].Title
}

// Blocking reports whether a dialog or some work keeps the planner from the window.
func (h *Host) Blocking() bool { return h.busy || len(h.open) > 0 }

// Busy reports whether the window waits for some work.
func (h *Host) Busy() bool { return h.busy }

// Wait blocks the window until the function that it returns is called. A text shows if that takes a while.
func (h *Host) Wait(text string) (done func()) {
	const patience = 300 * time.Millisecond
	late, overlays := false, h.window.Canvas().Overlays()
	veil := paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) {
		if late && text != "" {
			style := paint.Style{Size: look.Heading, Align: fyne.TextAlignCenter}
			card := box.Inset((box.W-style.Width(text))/2-40, box.H/2-36)
			p.Fill(box, theme.ColorNameShadow)
			parts.DrawCard(p, card)
			p.Text(card, text, style)
		}
	})
	veil.Resize(h.window.Canvas().Size())
	timer := time.AfterFunc(patience, func() { h.dispatch(func() { late = true; veil.Refresh() }) })
	h.busy, h.work = true, text
	overlays.Add(veil)
	h.OnChange()
	return func() {
		timer.Stop()
		overlays.Remove(veil)
		waiting := h.waiting
		h.busy, h.work, h.waiting = false, "", nil
		h.OnChange()
		for _, d := range waiting {
			h.Show(d)
		}
	}
}

// TypedKey lets Escape cancel the top dialog, and Enter press its first button.
func (h *Host) TypedKey(event *fyne.KeyEvent) {
	if h.busy || len(h.open) == 0 {
		return
	}
	switch top := h.open[len(h.open)-1]; event.Name {
	case fyne.KeyEscape:
		top.Close()
	case fyne.KeyReturn, fyne.KeyEnter:
		top.Buttons[0].Tapped(nil)
	}
}

// Dialog is a modal dialog.
type Dialog struct {
	Title string
	Body  fyne.CanvasObject
	// Buttons come in the order of their weight: Enter presses the first.
	Buttons []*parts.Button
	// Size is what the dialog would like; the window may be smaller. A zero height fits the body.
	Size fyne.Size
	// Focus takes the keyboard, unless it is nil.
	Focus paint.Control

	host  *Host
	popUp *widget.PopUp
}

// Button adds a button that closes the dialog and then acts. The action may be nil.
func (d *Dialog) Button(text string, action func()) *parts.Button {
	button := parts.NewButton(text, nil, func() {
		if d.Close(); action != nil {
			action()
		}
	})
	d.Buttons = append(d.Buttons, button)
	return button
}

// Close closes the dialog.
func (d *Dialog) Close() {
	d.host.open = slices.DeleteFunc(d.host.open, func(other *Dialog) bool { return other == d })
	d.popUp.Hide()
	d.host.OnChange()
}

// Show shows a dialog.
func (h *Host) Show(d *Dialog) {
	if h.busy {
		h.waiting = append(h.waiting, d)
		return
	}
	const buttonWidth = 84
	buttons := parts.Row(8, parts.Grow())
	d.Buttons[0].Primary()
	for _, button := range d.Buttons {
		buttons.Add(parts.Sized(buttonWidth, 0, button))
	}
	content := parts.Inset(16, 12, parts.Column(12, parts.Heading(d.Title), parts.Grow(d.Body), buttons))
	c := h.window.Canvas()
	d.host, d.popUp = h, widget.NewModalPopUp(container.New(fitted{c, d.Size}, content), c)
	h.open = append(h.open, d)
	d.popUp.Show()
	h.OnChange()
	if d.Focus != nil {
		c.Focus(d.Focus)
	}
}

// fitted sizes a dialog to its wish, within the window.
type fitted struct {
	canvas fyne.Canvas
	wish   fyne.Size
}

func (f fitted) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (f fitted) MinSize(objects []fyne.CanvasObject) fyne.Size {
	const margin = 32
	content := objects[0]
	size := f.wish.Min(f.canvas.Size().SubtractWidthHeight(margin, margin))
	if size.Width = max(size.Width, content.MinSize().Width); content.Size().Width != size.Width {
		content.Resize(size)
	}
	return size.Max(content.MinSize())
}

// Question returns a dialog with a paragraph, and as yet no buttons.
func Question(title, text string) *Dialog {
	return &Dialog{Title: title, Body: parts.Text(text), Size: fyne.NewSize(480, 0)}
}

// Messages returns a dialog with any number of messages, and as yet no buttons.
func Messages(title string, messages []parts.Message) *Dialog {
	const width, listWidth, tallest = 600, 560, 280
	list := parts.NewMessageList(messages)
	return &Dialog{Title: title, Body: parts.Sized(0, list.Height(listWidth, tallest), list), Size: fyne.NewSize(width, 0)}
}
