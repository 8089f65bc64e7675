package generator

import (
	"errors"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/staff/report"
)

// The functions that return no Report say in their error what a report would.

// explain is an error that gives the fatal problems' places, messages and fixes.
func explain(problems []problem.Problem) error {
	fatal := slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool { return p.Severity != problem.Fatal })
	var text strings.Builder
	_ = report.Text(&text, &report.Findings{Problems: fatal}, report.TextOptions{}) // a Builder cannot fail
	return errors.New(strings.TrimRight(text.String(), "\n"))
}

// explained adds the fix to an error that is a problem, and leaves any other as it is.
func explained(err error) error {
	if errors.As(err, new(problem.Problem)) {
		return explain([]problem.Problem{asProblem(err)})
	}
	return err
}

// stopped explains ErrStopped by the run's problems.
func (r *run) stopped(err error) error {
	if errors.Is(err, ErrStopped) {
		return explain(r.problems)
	}
	return err
}
