package publish

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"vitrine/generator/internal/publish/server"
)

// pauses come before each new try at what failed. The first is none, since a connection that was left idle is often just closed.
var pauses = []time.Duration{0, time.Second, 2 * time.Second, 4 * time.Second, 8 * time.Second}

// pool shares work among connections. It opens them as they are needed, and again when they are cut.
type pool struct {
	ctx    context.Context
	server *server.Server
	slots  []*slot
}

// slot is the place of one connection.
type slot struct {
	users chan struct{} // holds a value for each piece of work under way
	mutex sync.Mutex
	conn  server.Conn
	// spare is set for all but the first. A spare that cannot connect is given up, since hosts limit connections.
	spare, givenUp bool
}

var errGivenUp = errors.New("the server takes no more connections")

// openPool makes the first connection. Unless the server says that it is busy, that is tried once,
// because a mistake in the address is likelier than bad luck.
func openPool(ctx context.Context, to *server.Server) (*pool, error) {
	p := &pool{ctx: ctx, server: to}
	for i := range to.Connections {
		p.slots = append(p.slots, &slot{users: make(chan struct{}, to.Shared), spare: i > 0})
	}
	_, err := p.connect(p.slots[0])
	for tries := 0; server.IsBusy(err) && tries < len(pauses); tries++ {
		select {
		case <-ctx.Done():
		case <-time.After(pauses[tries]):
		}
		_, err = p.connect(p.slots[0])
	}
	return p, to.Explain(err, "")
}

func (p *pool) connect(s *slot) (server.Conn, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.conn == nil && !s.givenUp {
		if err := p.ctx.Err(); err != nil {
			return nil, err
		}
		conn, err := p.server.Dial(p.ctx)
		if err != nil && !s.spare {
			return nil, err
		}
		s.conn, s.givenUp = conn, err != nil
	}
	if s.givenUp {
		return nil, errGivenUp
	}
	return s.conn, nil
}

// drop closes a connection that has failed, unless it holds changes that wait for a commit.
func (s *slot) drop(conn server.Conn) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if _, holdsChanges := conn.(server.Committer); conn != nil && s.conn == conn && !holdsChanges {
		conn.Close()
		s.conn = nil
	}
}

func (p *pool) close() {
	for _, s := range p.slots {
		s.mutex.Lock() // a build that was given up may still be reading
		if s.conn != nil {
			s.conn.Close()
			s.conn = nil
		}
		s.mutex.Unlock()
	}
}

// work is something that may be done twice without harm.
type work func(server.Conn) error

// do does one piece of work. Its error is not yet explained.
func (p *pool) do(w work) error { return p.try(p.ctx, p.slots[0], w) }

func (p *pool) try(ctx context.Context, s *slot, w work) error {
	for failures := 0; ; failures++ {
		s.users <- struct{}{}
		conn, err := p.connect(s)
		if err == nil {
			err = w(conn)
		}
		again := server.IsWorthRetrying(err)
		if again {
			s.drop(conn)
		}
		<-s.users
		switch {
		case p.ctx.Err() != nil:
			return p.ctx.Err()
		case errors.Is(err, errGivenUp):
			s, failures = p.slots[0], failures-1
			continue
		case !again || failures == len(pauses):
			return err
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(pauses[failures]):
		}
	}
}

// each does pieces of work at once, until one fails. Job gives a piece, and what it is doing, for a message.
func (p *pool) each(n int, job func(i int) (doing string, w work)) error {
	// Another connection takes longer to open than a few files take to send.
	const leastForConnection = 8
	connections := min(1+n/(leastForConnection*p.server.Shared), len(p.slots))
	group, ctx := errgroup.WithContext(p.ctx)
	var next atomic.Int64
	for worker := range min(n, connections*p.server.Shared) {
		group.Go(func() error {
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				doing, w := job(i)
				if err := p.try(ctx, p.slots[worker%connections], w); err != nil {
					return p.server.Explain(err, doing)
				}
			}
			return p.ctx.Err()
		})
	}
	return group.Wait()
}
