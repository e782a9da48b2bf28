// Package version names the release that both programs report.
package version

// Number is the Version in FyneApp.toml. It is repeated here because a plain go build
// cannot embed a file from a parent folder; a test keeps the two equal.
const Number = "1.0.0"
