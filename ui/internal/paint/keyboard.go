package paint

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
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
	c := canvasOf(control)
	root := c.Content()
	if dialog, ok := c.Overlays().Top().(*widget.PopUp); ok {
		root = dialog.Content
	}
	scrollWithin(root, control)
}

// scrollWithin returns how far below the parent's top the control ends up.
func scrollWithin(parent, control fyne.CanvasObject) (top float32, found bool) {
	switch parent := parent.(type) {
	case *fyne.Container:
		for _, child := range parent.Objects {
			if top, found = scrollWithin(child, control); found {
				return top + child.Position().Y, true
			}
		}
	case *container.Scroll:
		if top, found = scrollWithin(parent.Content, control); found {
			offset := min(top, max(parent.Offset.Y, top+control.Size().Height-parent.Size().Height))
			parent.ScrollToOffset(fyne.NewPos(0, offset))
			return top - offset, true
		}
	}
	return 0, parent == control
}
