// Package look holds the colours and sizes of the window.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The colours that Fyne's own theme lacks.
const (
	Card        fyne.ThemeColorName = "card"
	Stripe      fyne.ThemeColorName = "stripe"
	Muted       fyne.ThemeColorName = "muted"
	Trim        fyne.ThemeColorName = "trim"
	InfoWash    fyne.ThemeColorName = "infoWash"
	SuccessWash fyne.ThemeColorName = "successWash"
	WarningWash fyne.ThemeColorName = "warningWash"
	ErrorWash   fyne.ThemeColorName = "errorWash"
)

// The sizes of text. Fyne spaces letters badly at a size that is not whole.
const (
	Small   float32 = 12
	Normal  float32 = 13
	Heading float32 = 15
	Large   float32 = 19
)

// colors holds the light and the dark value of each colour, as RGBA.
var colors = map[fyne.ThemeColorName][2]uint32{
	Card:        {0xffffffff, 0x22272eff},
	Stripe:      {0xf7f9fbff, 0x262c34ff},
	Muted:       {0x596573ff, 0x9eabb9ff},
	Trim:        {0x39424eff, 0x8592a1ff},
	InfoWash:    {0xe5effaff, 0x1f3148ff},
	SuccessWash: {0xe2f4e8ff, 0x1c3828ff},
	WarningWash: {0xfff2d4ff, 0x43361aff},
	ErrorWash:   {0xfde6e4ff, 0x4a2527ff},

	theme.ColorNameBackground:          {0xf1f3f6ff, 0x181c21ff},
	theme.ColorNameForeground:          {0x1b232dff, 0xe7ecf1ff},
	theme.ColorNamePrimary:             {0x1560b8ff, 0x62a8f5ff},
	theme.ColorNameHyperlink:           {0x1560b8ff, 0x62a8f5ff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x0c1826ff},
	theme.ColorNameForegroundOnError:   {0xffffffff, 0x260c0cff},
	theme.ColorNameButton:              {0xe1e6ecff, 0x343c47ff},
	theme.ColorNameDisabledButton:      {0xebeef2ff, 0x272d35ff},
	theme.ColorNameDisabled:            {0x929ca8ff, 0x6b7683ff},
	theme.ColorNamePlaceHolder:         {0x76818eff, 0x84909eff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x1a1e24ff},
	theme.ColorNameInputBorder:         {0xb4bdc8ff, 0x56616fff},
	theme.ColorNameSeparator:           {0xdbe0e6ff, 0x363e48ff},
	theme.ColorNameHeaderBackground:    {0xeaeef3ff, 0x2c333cff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x2a3038ff},
	theme.ColorNameOverlayBackground:   {0xffffffff, 0x22272eff},
	theme.ColorNameSelection:           {0x1560b82b, 0x62a8f53a},
	theme.ColorNameFocus:               {0x4c9aef66, 0x62a8f566},
	theme.ColorNameScrollBar:           {0x59657399, 0x9eabb999},
	theme.ColorNameScrollBarBackground: {0x59657314, 0x9eabb914},
	theme.ColorNameSuccess:             {0x17753cff, 0x62cf8bff},
	theme.ColorNameWarning:             {0x925b00ff, 0xf0b84aff},
	theme.ColorNameError:               {0xbb2a22ff, 0xff8a80ff},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:           Normal,
	theme.SizeNameCaptionText:    Small,
	theme.SizeNameSubHeadingText: Heading,
	theme.SizeNameHeadingText:    Large,
	theme.SizeNameInnerPadding:   7,
	theme.SizeNameInlineIcon:     18,
	theme.SizeNameScrollBarSmall: 7,
	theme.SizeNameLineSpacing:    2,
}

// Theme is Slitplan's theme.
type Theme struct {
	// Variant is light or dark; nil follows the system.
	Variant *fyne.ThemeVariant
}

// Color implements fyne.Theme.
func (t Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	if t.Variant != nil {
		variant = *t.Variant
	}
	pair, ours := colors[name]
	if !ours {
		return theme.DefaultTheme().Color(name, variant)
	}
	chosen := rgba(pair[0])
	if variant == theme.VariantDark {
		chosen = rgba(pair[1])
	}
	if name == theme.ColorNameForeground {
		// Fyne draws a menu's shortcuts with the low byte of 95% of this alpha. Full alpha leaves them unreadable.
		r, g, b, _ := chosen.RGBA()
		return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xff7d}
	}
	return chosen
}

// Size implements fyne.Theme.
func (Theme) Size(name fyne.ThemeSizeName) float32 {
	if size, ours := sizes[name]; ours {
		return size
	}
	return theme.DefaultTheme().Size(name)
}

// Font implements fyne.Theme.
func (Theme) Font(style fyne.TextStyle) fyne.Resource { return theme.DefaultTheme().Font(style) }

// Icon implements fyne.Theme.
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

func rgba(value uint32) color.NRGBA {
	return color.NRGBA{R: uint8(value >> 24), G: uint8(value >> 16), B: uint8(value >> 8), A: uint8(value)}
}

// Tone is the mood of a message.
type Tone int

// The tones.
const (
	Plain Tone = iota
	Good
	Caution
	Bad
)

// Ink is the colour of a tone's text and marks.
func (t Tone) Ink() fyne.ThemeColorName {
	return [...]fyne.ThemeColorName{theme.ColorNamePrimary, theme.ColorNameSuccess, theme.ColorNameWarning, theme.ColorNameError}[t]
}

// Wash is the colour behind a tone's text.
func (t Tone) Wash() fyne.ThemeColorName {
	return [...]fyne.ThemeColorName{InfoWash, SuccessWash, WarningWash, ErrorWash}[t]
}

// Icon shows the tone to those who cannot tell its colour.
func (t Tone) Icon() fyne.Resource {
	icon := [...]func() fyne.Resource{theme.InfoIcon, theme.ConfirmIcon, theme.WarningIcon, theme.ErrorIcon}[t]
	return theme.NewColoredResource(icon(), t.Ink())
}
