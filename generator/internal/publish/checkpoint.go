package publish

import (
	"bytes"
	"errors"
	"io/fs"
	"sync"
	"sync/atomic"
	"time"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/publish/server"
)

// untilCheckpoint is how long a run sends before it writes the sent list again, so that the next need not compare all
// that it sent. The list of a large site is long, and should take a small part of the time.
var untilCheckpoint = func(lastTook time.Duration) time.Duration { return max(30*time.Second, 20*lastTook) }

// listState is the state of the sent list while files are being sent.
type listState struct {
	touched []string // what the plan sends or removes
	// mutex guards the rest, and Target.sent.
	mutex sync.Mutex
	// attempted is the digest of a list whose sending may or may not have ended.
	attempted digest
	// due is when the list is next written. It is zero until it has been written once.
	due          time.Time
	mayHaveParts atomic.Bool
}

func (s *sender) noteSent(f file) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.sent[f.Path] = f.Digest
}

func (s *sender) writeList() error {
	return s.pool.server.Explain(s.pool.do(func(conn server.Conn) error {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		return s.replaceList(conn)
	}), "write Vitrine's list, "+sentListName)
}

func (s *sender) checkpoint(conn server.Conn) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if _, waits := conn.(server.Committer); waits || time.Now().Before(s.due) {
		return nil
	}
	return s.replaceList(conn)
}

// replaceList first reads the list again. No lock is taken, since a run that is killed could not give it up.
func (s *sender) replaceList(conn server.Conn) error {
	start := time.Now()
	var there bytes.Buffer
	if err := conn.Get(sentListName, &there); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	found := digestOf(there.Bytes())
	if found != s.listDigest && found != s.attempted {
		return s.stopForColleague(conn, there.Bytes())
	}
	s.listDigest = found
	data := s.sent.bytes()
	s.attempted = digestOf(data)
	if err := conn.Put(sentListName, bytes.NewReader(data), int64(len(data))); err != nil {
		s.mayHaveParts.Store(true)
		return err
	}
	s.listDigest, s.due = s.attempted, time.Now().Add(untilCheckpoint(time.Since(start)))
	return nil
}

// stopForColleague marks in her list what this run may have changed, which stops her run too.
func (s *sender) stopForColleague(conn server.Conn, hers []byte) error {
	if s.due.IsZero() {
		return problem.Stop(problem.TargetBusy, "Someone else has published to this place in the meantime, so nothing was sent.", "Make sure that you both have the same sheets, and publish again when they have finished.")
	}
	if list, err := parseSentList(hers); !errors.Is(err, errNewerList) {
		for _, name := range s.touched {
			list[name] = unknown
		}
		data := list.bytes()
		if err := conn.Put(sentListName, bytes.NewReader(data), int64(len(data))); err != nil {
			return err
		}
	}
	return problem.Stop(problem.TargetBusy, "Someone else is publishing to this place at the same time, so the site may now have files of both.", "Agree which of you has the right sheets. That one should then publish again.")
}

// afterFailure records how far the run came, if the target still answers. That may show a colleague to be the cause.
func (s *sender) afterFailure(err error) error {
	var found problem.Problem
	if !errors.As(err, &found) || found.Code == problem.TargetUnreachable || found.Code == problem.TargetBusy || s.due.IsZero() {
		return err
	}
	if errors.As(s.writeList(), &found) && found.Code == problem.TargetBusy {
		return found
	}
	return err
}
