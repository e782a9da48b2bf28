//go:build !windows

package dialogs

func (h *Host) chooseNatively(FileRequest) bool { return false }
