package canvas

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"slitplan/assets"
)

var style = Style{Size: 10}

func newCanvas(t *testing.T, fontFiles ...string) *Canvas {
	t.Helper()
	c, err := New(Size{210, 297}, "test", time.Unix(0, 0), fontFiles)
	if err != nil {
		t.Fatal(err)
	}
	c.AddPage()
	return c
}

// draw returns the characters that could not be printed, and whether a system font was embedded.
func draw(t *testing.T, text string, fontFiles ...string) (unprintable string, embedded bool) {
	t.Helper()
	c := newCanvas(t, fontFiles...)
	c.Text(10, 10, style, text)
	var file bytes.Buffer
	if err := c.Write(&file); err != nil {
		t.Fatal(err)
	}
	return string(c.Unprintable()), bytes.Contains(file.Bytes(), []byte("/BaseFont /utf8system"))
}

func TestChineseWithoutAFontIsReported(t *testing.T) {
	damaged := filepath.Join(t.TempDir(), "damaged.ttf")
	if err := os.WriteFile(damaged, assets.RegularFont[:5000], 0o600); err != nil {
		t.Fatal(err)
	}
	if unprintable, embedded := draw(t, "A硅钢", damaged, filepath.Join(t.TempDir(), "absent.ttc")); unprintable != "硅钢" || embedded {
		t.Errorf("unprintable %q, embedded %v", unprintable, embedded)
	}
}

func TestChineseComesFromASystemFont(t *testing.T) {
	var tried []string
	for _, path := range SystemFonts() {
		if file, err := os.ReadFile(path); err != nil {
			continue
		} else if _, err := newFace("probe", file); err != nil {
			t.Log(path, err)
			continue
		}
		tried = append(tried, filepath.Base(path))
		if unprintable, embedded := draw(t, "A中文", path); unprintable != "" || !embedded {
			t.Errorf("%s: unprintable %q, embedded %v", path, unprintable, embedded)
		}
	}
	if len(tried) == 0 {
		t.Skip("no Chinese font is installed")
	}
	t.Log(tried)
}

// collection puts a font into a .ttc, whose offsets count from the start of the collection.
func collection(font []byte) []byte {
	header := []byte("ttcf\x00\x01\x00\x00\x00\x00\x00\x01\x00\x00\x00\x10")
	file := slices.Concat(header, font)
	for i := range number(font, 4, 2) {
		offset := file[len(header)+headerBytes+i*entryBytes+8:]
		binary.BigEndian.PutUint32(offset, binary.BigEndian.Uint32(offset)+uint32(len(header)))
	}
	return file
}

func TestACollectionGivesItsFirstFont(t *testing.T) {
	want, _ := embeddable(assets.RegularFont)
	if got, err := embeddable(collection(assets.RegularFont)); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%d bytes, want %d; error %v", len(got), len(want), err)
	}
}

func TestFontsThatCannotBeEmbeddedAreRefused(t *testing.T) {
	changed := func(change func(tables map[string][]byte)) []byte {
		tables := readTables(slices.Clone(assets.RegularFont))
		change(tables)
		return writeTables(tables)
	}
	for name, file := range map[string][]byte{
		"empty":               nil,
		"cut short":           collection(assets.RegularFont)[:100],
		"PostScript outlines": changed(func(tables map[string][]byte) { delete(tables, "glyf") }),
		"restricted":          changed(func(tables map[string][]byte) { tables["OS/2"][9] = 2 }),
		"no character map":    changed(func(tables map[string][]byte) { tables["cmap"][3] = 0 }),
	} {
		if _, err := embeddable(file); err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}

func TestWrap(t *testing.T) {
	c := newCanvas(t)
	tenDigits := c.TextWidth(style, "0123456789")
	for text, want := range map[string]string{
		"":                             "",
		"0123456789":                   "0123456789",
		"0123456789 01":                "0123456789|01",
		"0123 456\n789":                "0123 456|789",
		"0123-456789012":               "0123-|456789012",
		"01 234567\u00a089":            "01|234567\u00a089",
		"012345678901":                 "0123456789|01",
		strings.Repeat("0", 25):        "0000000000|00000000…",
		"Vie\u0323\u0302t\u200d\ufe0f": "Việt",
	} {
		if got := strings.Join(c.Wrap(style, text, tenDigits, 2), "|"); got != want {
			t.Errorf("%q wraps as %q, want %q", text, got, want)
		}
	}
	if got := c.Wrap(style, "ab", 0, 5); !slices.Equal(got, []string{"a", "b"}) {
		t.Errorf("without room: %q", got)
	}
}
