// Package viewer opens a file in the program that the system has for it. Fyne's OpenURL does not tell whether one did.
package viewer
