package dialogs

import (
	"runtime"
	"strings"
	"unicode/utf16"
	"unsafe"

	"fyne.io/fyne/v2/driver"
	"golang.org/x/sys/windows"
)

var commonDialogs = windows.NewLazySystemDLL("comdlg32.dll")

// openFileName is OPENFILENAMEW.
type openFileName struct {
	size       uint32
	owner      uintptr
	_          uintptr
	filter     *uint16
	_          uintptr
	_, _       uint32
	file       *uint16
	fileLength uint32
	_          uintptr
	_          uint32
	folder     *uint16
	title      *uint16
	flags      uint32
	_, _       uint16
	_          uintptr
	_          [4]uintptr
	_, _       uint32
}

const (
	overwritePrompt  = 0x2
	hideReadOnly     = 0x4
	noChangeDir      = 0x8
	pathMustExist    = 0x800
	fileMustExist    = 0x1000
	noTestFileCreate = 0x10000
)

// chooseNatively shows Windows' own dialog, which knows the planner's network drives and favourites.
// It runs on a thread of its own, so that the window is still drawn.
func (h *Host) chooseNatively(request FileRequest) bool {
	var owner uintptr
	if native, ok := h.window.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			if window, ok := context.(driver.WindowsWindowContext); ok {
				owner = window.HWND
			}
		})
	}
	if owner == 0 {
		return false
	}
	done := h.Wait("")
	go func() {
		path, failed := askWindows(owner, request)
		h.dispatch(func() {
			if done(); failed {
				h.showPicker(request)
			} else if path != "" {
				h.finishNatively(request, path)
			}
		})
	}()
	return true
}

// finishNatively adds the extension, and asks about overwriting the file with that name. The dialog's own default extension
// is not used, because it is documented to add only three letters.
func (h *Host) finishNatively(request FileRequest, path string) {
	switch whole := withExtension(path, request.Extensions[0]); {
	case !request.saving() || whole == path:
		request.OnChosen(path)
	case exists(whole):
		h.confirmOverwrite(whole, func() { request.OnChosen(whole) })
	default:
		request.OnChosen(whole)
	}
}

// askWindows returns "" when the planner cancels.
func askWindows(owner uintptr, request FileRequest) (path string, failed bool) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED) == nil {
		defer windows.CoUninitialize()
	}
	text := func(s string) *uint16 { return &utf16.Encode([]rune(s + "\x00"))[0] }
	file := make([]uint16, windows.MAX_LONG_PATH)
	copy(file, utf16.Encode([]rune(request.Name)))
	patterns := "*" + strings.Join(request.Extensions, ";*")
	dialog := openFileName{
		owner: owner, filter: text(patterns + "\x00" + patterns + "\x00"), file: &file[0], fileLength: uint32(len(file)),
		folder: text(request.Folder), title: text(request.Title), flags: hideReadOnly | noChangeDir | pathMustExist | fileMustExist,
	}
	dialog.size = uint32(unsafe.Sizeof(dialog))
	procedure := "GetOpenFileNameW"
	if request.saving() {
		procedure = "GetSaveFileNameW"
		dialog.flags = dialog.flags&^fileMustExist | overwritePrompt | noTestFileCreate
	}
	lastError := commonDialogs.NewProc("CommDlgExtendedError")
	if chosen, _, _ := commonDialogs.NewProc(procedure).Call(uintptr(unsafe.Pointer(&dialog))); chosen == 0 {
		code, _, _ := lastError.Call()
		return "", code != 0
	}
	return windows.UTF16ToString(file), false
}
