package server

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/textproto"
	"os"
	"strings"
	"syscall"
	"unicode"

	"github.com/jlaffaye/ftp"

	"vitrine/generator/internal/input/target"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// What went wrong, in the same terms for every kind of target. fs.ErrNotExist and fs.ErrPermission are two more.
var (
	errWrongPassword = errors.New("the login was refused")
	errAskAgain      = errors.New("connect again, now that the host is trusted")
	errFull          = errors.New("there is no room")
	// errRefused is an answer that another try would not change.
	errRefused = errors.New("refused")
)

// classified is a library's error, with which of the above it is.
type classified struct{ kind, cause error }

func (c classified) Error() string   { return c.cause.Error() }
func (c classified) Unwrap() []error { return []error{c.kind, c.cause} }

// IsWorthRetrying is true of a connection that failed, and false of an answer.
func IsWorthRetrying(err error) bool {
	for _, answer := range []error{fs.ErrNotExist, fs.ErrPermission, errWrongPassword, errFull, errRefused, context.Canceled} {
		if errors.Is(err, answer) {
			return false
		}
	}
	return err != nil && !errors.As(err, new(problem.Problem))
}

// IsBusy is true of an FTP server that has too many connections just now. It may still be counting those of the last run.
func IsBusy(err error) bool {
	answer, is := errors.AsType[*textproto.Error](err)
	return is && answer.Code == ftp.StatusNotAvailable
}

// name is the target in a sentence.
func (s *Server) name() string {
	if s.Host == "" {
		return phrase.Path(s.Path)
	}
	return s.Host
}

// Explain gives the cause of an error and its fix. Doing is what failed, such as `send "index.html"`, or "" for connecting.
func (s *Server) Explain(err error, doing string) error {
	var found problem.Problem
	var dialing *net.OpError
	switch {
	case err == nil || errors.Is(err, context.Canceled):
		return err
	case errors.As(err, &found):
		return found
	case errors.Is(err, errWrongPassword):
		return s.login.refused()
	case errors.Is(err, errFull):
		return problem.Stop(problem.TargetFull, fmt.Sprintf("There is no room on %s to %s, or your account has used up its share.", s.name(), doing),
			"Free some space there, or ask your host for more. Then publish again, which sends only the rest.")
	case errors.Is(err, fs.ErrPermission) && doing != "":
		return problem.Stop(problem.TargetRefused, fmt.Sprintf("You are not allowed to %s on %s (%s).", doing, s.name(), s.reason(err)),
			"Check that the folder in the address is the right one, and ask whoever runs it to let your account change it.")
	case errors.As(err, new(*net.DNSError)):
		return problem.Stop(problem.TargetUnreachable, fmt.Sprintf("No server named %s was found.", s.Host), "Check its spelling, and that this computer is online.")
	case doing == "" && errors.As(err, &dialing) && dialing.Op == "dial":
		return problem.Stop(problem.TargetUnreachable, fmt.Sprintf("%s does not answer on port %s (%s).", s.Host, s.Port, s.reason(err)),
			"Check the server's name and port, and which of SFTP, FTPS and FTP your host offers. An office firewall may also be in the way.")
	case doing == "":
		return problem.Stop(problem.TargetUnreachable, fmt.Sprintf("Vitrine could not connect to %s (%s).", s.name(), s.reason(err)),
			"Check the address: that its start, such as sftp:// or ftps://, and its port are those that your host gave you.")
	case IsWorthRetrying(err):
		fix := "Check the network, and publish again, which sends only the rest."
		if s.Kind == target.FTP || s.Kind == target.FTPS {
			fix += " If it always fails at once, a firewall may be blocking FTP's passive ports: ask your host for SFTP."
		}
		return problem.Stop(problem.TargetUnreachable, fmt.Sprintf("The connection to %s failed again and again, while Vitrine tried to %s (%s).", s.name(), doing, s.reason(err)), fix)
	}
	return problem.Stop(problem.TargetRefused, fmt.Sprintf("Vitrine could not %s on %s (%s).", doing, s.name(), s.reason(err)),
		"Check the address. If it is right, send this message to whoever runs the server.")
}

// reason is the system's or the server's own few words. A server may say anything, even the password.
func (s *Server) reason(err error) string {
	var number syscall.Errno
	if errors.As(err, &number) {
		err = number
	} else if os.IsTimeout(err) || errors.Is(err, os.ErrDeadlineExceeded) {
		return "it took too long"
	}
	text := err.Error()
	s.login.mutex.Lock()
	defer s.login.mutex.Unlock()
	if s.login.password != "" {
		text = strings.ReplaceAll(text, s.login.password, "…")
	}
	words := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsPrint(r) }), " "))
	return strings.TrimSuffix(string(words[:min(len(words), 300)]), ".")
}
