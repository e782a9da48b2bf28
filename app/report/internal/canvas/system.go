package canvas

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
)

// SystemFonts lists where this system usually keeps TrueType fonts with Chinese characters, best first.
// PingFang and Noto Sans CJK are not among them: gofpdf cannot embed their PostScript outlines.
func SystemFonts() []string {
	switch runtime.GOOS {
	case "windows":
		return under(filepath.Join(cmp.Or(os.Getenv("WINDIR"), `C:\Windows`), "Fonts"),
			"msyh.ttc", "msyh.ttf", "simhei.ttf", "simsun.ttc", "msjh.ttc", "mingliu.ttc", "msgothic.ttc", "malgun.ttf")
	case "darwin":
		return append(under("/System/Library/Fonts",
			"Supplemental/Arial Unicode.ttf", "STHeiti Medium.ttc", "STHeiti Light.ttc", "Supplemental/Songti.ttc"),
			under("/Library/Fonts", "Arial Unicode.ttf", "Songti.ttc")...)
	}
	return under("/usr/share/fonts",
		"truetype/wqy/wqy-microhei.ttc", "truetype/wqy/wqy-zenhei.ttc", "truetype/droid/DroidSansFallbackFull.ttf",
		"truetype/arphic/uming.ttc", "wqy-microhei/wqy-microhei.ttc", "wenquanyi/wqy-microhei/wqy-microhei.ttc",
		"google-droid-sans-fonts/DroidSansFallbackFull.ttf")
}

func under(folder string, names ...string) []string {
	paths := make([]string, len(names))
	for i, name := range names {
		paths[i] = filepath.Join(folder, name)
	}
	return paths
}
