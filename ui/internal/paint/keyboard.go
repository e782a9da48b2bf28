package paint

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Control is a widget that can take the keyboard.
type Control interface {
	fyne.CanvasObject
	fyne.Focusable
}

// Typing is a control that holds text until it is committed.
type Typing interface {
	Control
	Commit()
}

// canvasOf falls back on the last window, because Fyne knows a widget's canvas only once it has been drawn.
func canvasOf(object fyne.CanvasObject) fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	if c := driver.CanvasForObject(object); c != nil {
		return c
	}
	windows := driver.AllWindows()
	return windows[len(windows)-1].Canvas()
}

// Focus gives the keyboard to a control.
func Focus(control Control) { canvasOf(control).Focus(control) }

// ShiftHeld reports whether Shift is down, which a key's event does not tell.
func ShiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

// PassOn hands a key that a control has no use for to the window, which Fyne does not.
func PassOn(from fyne.CanvasObject, event *fyne.KeyEvent) {
	if handle := canvasOf(from).OnTypedKey(); handle != nil {
		handle(event)
	}
}

// CommitTyping commits the text being typed in the window of an object.
// A click on a button leaves the focus where it is, so nothing else would.
func CommitTyping(object fyne.CanvasObject) {
	if typing, ok := canvasOf(object).Focused().(Typing); ok {
		typing.Commit()
	}
}

// ScrollTo scrolls a control into view, which Fyne does not when the Tab key reaches it.
func ScrollTo(control fyne.CanvasObject) {
	if scroll, top := ScrollAround(control); scroll != nil {
		scroll.ScrollToOffset(fyne.NewPos(0, min(top, max(scroll.Offset.Y, top+control.Size().Height-scroll.Size().Height))))
	}
}

// ScrollAround returns the scroll that holds an object, or nil, and how far down its content the object lies.
func ScrollAround(object fyne.CanvasObject) (scroll *container.Scroll, top float32) {
	var find func(parent fyne.CanvasObject) bool
	find = func(parent fyne.CanvasObject) bool {
		switch parent := parent.(type) {
		case *fyne.Container:
			i := slices.IndexFunc(parent.Objects, find)
			if i >= 0 && scroll == nil {
				top += parent.Objects[i].Position().Y
			}
			return i >= 0
		case *container.Scroll:
			found := find(parent.Content)
			if found && scroll == nil {
				scroll = parent
			}
			return found
		}
		return parent == object
	}
	if dialog, ok := canvasOf(object).Overlays().Top().(*widget.PopUp); ok {
		find(dialog.Content)
	} else {
		find(canvasOf(object).Content())
	}
	return scroll, top
}
