package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"vitrine/generator"
)

// canAsk reports whether someone is there to read a question and answer it.
func canAsk() bool {
	return term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stderr.Fd()))
}

// await gives work's result, or the zero value as soon as ctx ends. Ctrl+C must not wait for Enter, or for a long report.
func await[T any](ctx context.Context, work func() T) (result T) {
	done := make(chan T, 1)
	go func() { done <- work() }()
	select {
	case <-ctx.Done():
	case result = <-done:
	}
	return result
}

// askYes is true only of a plain yes.
func askYes(ctx context.Context, in io.Reader, out io.Writer, question string) bool {
	fmt.Fprint(out, question, " [y/N] ")
	defer fmt.Fprintln(out)
	word := await(ctx, func() string {
		line, _ := bufio.NewReader(in).ReadString('\n') // no answer is a no
		return strings.ToLower(strings.TrimSpace(line))
	})
	return word == "y" || word == "yes"
}

// waitForEnter keeps open a window that would close with the program.
func waitForEnter(ctx context.Context, in io.Reader, out io.Writer) {
	fmt.Fprintln(out, "Press Enter to close this window.")
	askYes(ctx, in, io.Discard, "")
}

func askPassword(ctx context.Context, account string, wasWrong bool) (password string, remember bool) {
	if wasWrong {
		fmt.Fprintln(os.Stderr, "That was not accepted.")
	}
	terminal := int(os.Stdin.Fd())
	// After Ctrl+C the terminal would otherwise go on hiding what is typed.
	state, err := term.GetState(terminal)
	if err != nil {
		return "", false
	}
	fmt.Fprintf(os.Stderr, "Password or token for %s (it is not shown as you type): ", account)
	password = await(ctx, func() string {
		typed, _ := term.ReadPassword(terminal) // no answer gives up
		return string(typed)
	})
	_ = term.Restore(terminal, state)
	fmt.Fprintln(os.Stderr)
	return password, password != "" && askYes(ctx, os.Stdin, os.Stderr, "If it works, remember it in this computer's keychain?")
}

func askAboutHost(ctx context.Context, host generator.NewHost) bool {
	text := "This computer has not met " + host.Host + " before."
	if host.Doubt != "" {
		text = "The certificate of " + host.Host + " cannot be checked: " + host.Doubt + "."
	}
	fmt.Fprintf(os.Stderr, "%s\n\n  %s\n\n", wrap(text+" Your host can tell you whether this fingerprint is its own:"), host.Fingerprint)
	return askYes(ctx, os.Stdin, os.Stderr, "Trust it from now on?")
}
