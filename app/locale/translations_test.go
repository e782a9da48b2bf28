package locale_test

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"slitplan/assets"
)

var placeholder = regexp.MustCompile(`\{\d+\}`)

func placeholders(template string) []string {
	return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(template, -1))))
}

// use is a call of Say or T with a literal template.
type use struct {
	template, place string
	values          int // -1 for a spread slice
}

func usesInSource(t *testing.T) []use {
	const root = "../.."
	var uses []use
	files := token.NewFileSet()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), "."):
			return filepath.SkipDir
		case !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok && takesTemplate(call) {
				uses = append(uses, useOf(t, call, files.Position(call.Pos()).String())...)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return uses
}

func takesTemplate(call *ast.CallExpr) bool {
	function := call.Fun
	if selector, ok := function.(*ast.SelectorExpr); ok {
		function = selector.Sel
	}
	name, ok := function.(*ast.Ident)
	return ok && (name.Name == "Say" || name.Name == "T") && len(call.Args) > 0
}

// useOf allows a template that is no literal only in a wrapper, which hands on both template and values.
func useOf(t *testing.T, call *ast.CallExpr, place string) []use {
	template, ok := literal(call.Args[0])
	switch {
	case ok && call.Ellipsis.IsValid():
		return []use{{template, place, -1}}
	case ok:
		return []use{{template, place, len(call.Args) - 1}}
	case !call.Ellipsis.IsValid():
		t.Errorf("%s: the template is not a literal, so it cannot be translated", place)
	}
	return nil
}

func literal(expression ast.Expr) (string, bool) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, okLeft := literal(e.X)
		right, okRight := literal(e.Y)
		return left + right, okLeft && okRight
	}
	return "", false
}

type translation struct{ text, file string }

func germanTranslations(t *testing.T) map[string]translation {
	all := map[string]translation{}
	names, err := fs.Glob(assets.Translations, "translations/de/*.json")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		var entries map[string]string
		data, err := assets.Translations.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &entries)
		}
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		for template, text := range entries {
			if other, twice := all[template]; twice && other.text != text {
				t.Errorf("%q is %q in %s, but %q in %s", template, other.text, other.file, text, name)
			}
			all[template] = translation{text, name}
		}
	}
	return all
}

func TestEveryTemplateHasItsGermanAndNoneIsUnused(t *testing.T) {
	translations, used := germanTranslations(t), map[string]bool{}
	for _, use := range usesInSource(t) {
		used[use.template] = true
		hasWords := strings.ToUpper(use.template) != strings.ToLower(use.template)
		if translations[use.template].text == "" && hasWords {
			t.Errorf("%s: no German for %q", use.place, use.template)
		}
		slots := placeholders(use.template)
		if use.values >= 0 && (len(slots) != use.values || slices.Contains(slots, "{"+strconv.Itoa(use.values)+"}")) {
			t.Errorf("%s: %q is given %d values", use.place, use.template, use.values)
		}
	}
	for template, german := range translations {
		if !used[template] {
			t.Errorf("%s: %q is not used", german.file, template)
		}
		if !slices.Equal(placeholders(template), placeholders(german.text)) {
			t.Errorf("%s: %q and %q differ in their placeholders", german.file, template, german.text)
		}
	}
}
