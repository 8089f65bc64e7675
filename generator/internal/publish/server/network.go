package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path"
	"strings"
	"time"

	"vitrine/generator/internal/problem"
)

const (
	connectTime  = 20 * time.Second
	greetingTime = 2 * time.Second
	// silenceTime is how long a connection may carry nothing before it counts as cut.
	silenceTime = 60 * time.Second
)

// watchedConn fails when it has been silent for too long, or its context ends.
type watchedConn struct {
	net.Conn
	stop func() bool
}

func dialTCP(ctx context.Context, address string) (net.Conn, error) {
	conn, err := (&net.Dialer{Timeout: connectTime}).DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	return watchedConn{conn, context.AfterFunc(ctx, func() { conn.Close() })}, nil
}

func (c watchedConn) Read(b []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(silenceTime)) // it fails only if Read will
	return c.Conn.Read(b)
}

func (c watchedConn) Write(b []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(silenceTime))
	return c.Conn.Write(b)
}

func (c watchedConn) CloseWrite() error { return c.Conn.(*net.TCPConn).CloseWrite() }

func (c watchedConn) Close() error {
	c.stop()
	return c.Conn.Close()
}

// startedConn gives some bytes before those of its connection.
type startedConn struct {
	net.Conn
	from io.Reader
}

func withStart(conn net.Conn, start string) net.Conn {
	return startedConn{conn, io.MultiReader(strings.NewReader(start), conn)}
}

func (c startedConn) Read(b []byte) (int, error) { return c.from.Read(b) }

// refuseGreeting knows a server of the other kind by its first bytes, since SFTP and FTPS are easily confused.
func (s *Server) refuseGreeting(conn net.Conn, wrong, kind, scheme string) (net.Conn, error) {
	// A server that waits for the client to speak is given its turn.
	start, silence := make([]byte, len(wrong)), time.AfterFunc(greetingTime, func() { _ = conn.SetReadDeadline(time.Now()) })
	n, err := io.ReadFull(conn, start)
	silence.Stop()
	if string(start) == wrong {
		return nil, problem.Stop(problem.TargetUnreachable, fmt.Sprintf("%s answers on port %s as a server for %s.", s.Host, s.Port, kind), "Start the address with "+scheme+", or correct its port.")
	} else if err != nil && !os.IsTimeout(err) {
		return nil, err
	}
	return withStart(conn, string(start[:n])), nil
}

func (s *Server) httpTransport(ctx context.Context) *http.Transport {
	return &http.Transport{
		Proxy: http.ProxyFromEnvironment, MaxIdleConnsPerHost: s.Shared, DisableCompression: true,
		DialContext: func(_ context.Context, _, address string) (net.Conn, error) { return dialTCP(ctx, address) },
	}
}

// findFolder reads a target's path. Hosts give some from the top of the disk and some from the account's home
// folder, so a path starts at home if it says so with /~/, or if the top has nothing of its first name.
func findFolder(typed, home string, isFolder func(string) error) (string, error) {
	first, rest, _ := strings.Cut(strings.TrimLeft(typed, "/"), "/")
	if first == "" || first == "~" {
		return path.Join(home, rest), nil
	}
	if err := isFolder("/" + first); errors.Is(err, fs.ErrNotExist) {
		return path.Join(home, typed), nil
	} else if IsWorthRetrying(err) {
		return "", err
	}
	return path.Clean(typed), nil
}
