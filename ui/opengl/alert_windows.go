package opengl

import (
	"golang.org/x/sys/windows"

	"slitplan/solver/model"
)

func cure() model.Message {
	return model.Say("This is common over Remote Desktop and in virtual machines. Start Slitplan at the computer itself, or update its graphics driver. Otherwise ask your IT support to put the software OpenGL of Mesa3D (opengl32.dll and the files that come with it) in the folder of Slitplan.exe.")
}

func alert(text string) {
	_, _ = windows.MessageBox(0, windows.StringToUTF16Ptr(text), windows.StringToUTF16Ptr("Slitplan"),
		windows.MB_ICONERROR|windows.MB_SETFOREGROUND)
}
