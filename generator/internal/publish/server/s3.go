package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path"
	"strings"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/mediatype"
)

// s3Conn is a prefix in a bucket. Its folders are only the slashes in its keys.
type s3Conn struct {
	ctx       context.Context
	client    *minio.Client
	transport *http.Transport
	server    *Server
}

func (s *Server) dialS3(ctx context.Context) (Conn, error) {
	keys, err := s.accessKeys()
	if err != nil {
		return nil, err
	}
	c := &s3Conn{ctx: ctx, transport: s.httpTransport(ctx), server: s}
	c.client, err = minio.New(strings.TrimSuffix(s.Address(), ":443"), &minio.Options{
		Creds: keys, Secure: !s.Plain, Region: s.Region, Transport: c.transport, MaxRetries: 1,
	})
	if err != nil {
		return nil, classified{errRefused, err}
	}
	// Nothing is checked until something is asked, and only a listing says why it failed.
	for object := range c.client.ListObjectsIter(ctx, s.Bucket, minio.ListObjectsOptions{Prefix: c.prefix(""), MaxKeys: 1}) {
		err = c.classify(object.Err)
		break
	}
	if errors.Is(err, fs.ErrPermission) {
		err = problem.Stop(problem.TargetRefused, fmt.Sprintf("This access key may not look into the bucket %q.", s.Bucket), "Check the bucket's name, and let the key list, read, write and delete its objects.")
	}
	return c, err
}

// accessKeys never asks a cloud machine's metadata service, for which an office computer would wait in vain.
func (s *Server) accessKeys() (*credentials.Credentials, error) {
	if s.User == "" {
		for _, usual := range []*credentials.Credentials{credentials.NewEnvAWS(), credentials.NewFileAWSCredentials("", "")} {
			if keys, err := usual.GetWithContext(nil); err == nil && keys.AccessKeyID != "" && keys.SecretAccessKey != "" {
				return usual, nil
			}
		}
	}
	id := cmp.Or(s.User, os.Getenv("AWS_ACCESS_KEY_ID"))
	if id == "" {
		return nil, problem.Stop(problem.PasswordNeeded, "There is no access key for "+s.Host+".",
			"Put the key's ID in the address, as in s3://KEY-ID@"+s.Bucket+", and Vitrine asks for its secret. Or set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.")
	}
	secret, err := s.login.get()
	return credentials.NewStaticV4(id, secret, ""), err
}

func (c *s3Conn) classify(err error) error {
	var answer minio.ErrorResponse
	if !errors.As(err, &answer) {
		return err
	}
	switch answer.Code {
	case "NoSuchBucket":
		return problem.Stop(problem.TargetRefused, fmt.Sprintf("%s has no bucket named %q.", c.server.Host, c.server.Bucket), "Check its spelling and the endpoint, or make the bucket in your host's control panel.")
	case "NoSuchKey":
		return classified{fs.ErrNotExist, err}
	case "InvalidAccessKeyId", "SignatureDoesNotMatch", "ExpiredToken", "InvalidToken", "Unauthorized":
		return classified{errWrongPassword, err}
	case "AccessDenied":
		return classified{fs.ErrPermission, err}
	case "QuotaExceeded", "XMinioStorageFull", "XMinioAdminBucketQuotaExceeded", "InsufficientStorage":
		return classified{errFull, err}
	case "RequestTimeout", "IncompleteBody", "BadDigest":
		return err
	}
	if answer.StatusCode < http.StatusInternalServerError && answer.StatusCode != http.StatusTooManyRequests {
		return classified{errRefused, err}
	}
	return err
}

func (c *s3Conn) key(name string) string   { return path.Join(c.server.Path, name) }
func (c *s3Conn) prefix(dir string) string { return strings.TrimPrefix(c.key(dir)+"/", "/") }

func (c *s3Conn) List(dir string) (entries []Entry, err error) {
	prefix := c.prefix(dir)
	for object := range c.client.ListObjectsIter(c.ctx, c.server.Bucket, minio.ListObjectsOptions{Prefix: prefix}) {
		if object.Err != nil {
			return nil, c.classify(object.Err)
		}
		name, isDir := strings.CutSuffix(strings.TrimPrefix(object.Key, prefix), "/")
		if isDir {
			entries = append(entries, Entry{Name: name, Type: fs.ModeDir})
		} else if name != "" {
			entries = append(entries, Entry{Name: name, Size: object.Size})
		}
	}
	return entries, c.ctx.Err()
}

func (c *s3Conn) Get(name string, w io.Writer) error {
	body, _, _, err := minio.Core{Client: c.client}.GetObject(c.ctx, c.server.Bucket, c.key(name), minio.GetObjectOptions{})
	if err != nil {
		return c.classify(err)
	}
	defer body.Close()
	_, err = io.Copy(w, body)
	return err
}

func (c *s3Conn) Put(name string, r io.Reader, size int64) error {
	_, err := c.client.PutObject(c.ctx, c.server.Bucket, c.key(name), r, size, minio.PutObjectOptions{
		ContentType: mediatype.Of(name), CacheControl: cacheControl(name),
		// Not every store reads a signature in chunks. The checksum guards the bytes in its place.
		DisableContentSha256: true, SendContentMd5: true,
	})
	return c.classify(err)
}

func cacheControl(name string) string {
	switch {
	case strings.HasPrefix(name, "search-index/"):
		return fmt.Sprintf("public, max-age=%.0f, immutable", mediatype.IndexLifetime.Seconds())
	case mediatype.IsMedia(name):
		return fmt.Sprintf("public, max-age=%.0f", mediatype.MediaLifetime.Seconds())
	}
	return "no-cache"
}

func (c *s3Conn) Remove(name string) error {
	return c.classify(c.client.RemoveObject(c.ctx, c.server.Bucket, c.key(name), minio.RemoveObjectOptions{}))
}

func (c *s3Conn) MakeDir(string) error   { return nil }
func (c *s3Conn) RemoveDir(string) error { return nil }
func (c *s3Conn) Place() string {
	return path.Join(c.server.Bucket, c.server.Path) + " on " + c.server.Host
}

func (c *s3Conn) Close() error {
	c.transport.CloseIdleConnections()
	return nil
}
