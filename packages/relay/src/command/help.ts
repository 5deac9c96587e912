import { relayKit } from 'liveglobe/feeds';
import { DEFAULT_PORT } from '../config/config.js';

const formats = relayKit.FORMAT_NAMES.filter((name) => name !== 'relay')
  .join(', ')
  .replace(/(.{1,76})(?: |$)/g, '  $1\n');

export const HELP = `liveglobe: a globe for things that move

Usage
  liveglobe [options] [FILE]...     Serve the globe, with each source and file on it
  liveglobe decode [options] FILE   Print one JSON report per line
  liveglobe inspect [options] FILE  Print a file of features as WGS84 GeoJSON

A FILE of "-" is standard input.

Examples
  liveglobe --source sbs:tcp://127.0.0.1:30003
  liveglobe --source ships=ais:udp://0.0.0.0:10110 --record ships.jsonl
  liveglobe ships.jsonl
  liveglobe decode flights.csv --fields id=callsign --units alt=ft,speed=kn

Serving
  --source SPEC      [name=][format:]address, any number of times. An address is
                       tcp://host:port          connect and read
                       udp://host:port          listen there
                       http(s)://...            poll
                       ws(s)://...              WebSocket
                       sse+http(s)://...        server-sent events
                       mqtt(s)://host/topic     MQTT; also mqtt+ws(s)://
                       a file, or -
  --interval SECONDS Between polls. Default 5, or more where a format is slow
  --config FILE      Settings as JSON, where \${NAME} is an environment variable
  --port N           Default ${DEFAULT_PORT}; 0 takes a free one
  --host ADDRESS     Default 127.0.0.1. Any but loopback needs a token
  --token TOKEN      What viewers must give. Better set as LIVEGLOBE_TOKEN
  --origin URL       A site that may use the feeds, any number of times
  --record FILE      Write the sources' reports to a recording
  --nats URL         Share feeds with other relays through NATS

Reading reports
  --format NAME      Default: guessed from the content
  --fields PAIRS     Where a table has each field: id=callsign,lon=x,lat=y
  --units PAIRS      A table's units: alt=ft,speed=kn,time=s
  --time-zone ZONE   For times that name none: UTC, +01:00, Europe/Zurich
  --date-order ORDER For dates such as 01/02/2024: dmy, mdy or ymd
  --decimal MARK     For numbers such as 1,234: "." or ","
  --encoding NAME    For text that is not Unicode: windows-1252, shift_jis
  --id ID            For a source that tells of one object and names none

Decoding
  --time TIME        The moment for orbits, and for a GPS log without dates:
                     2025-01-31T12:00:00Z

Inspecting
  --format NAME      geojson, topojson, esrijson, shapefile, flatgeobuf, kml,
                     gpx or csv. Default: guessed, also in a zip or gzip file
  --crs SYSTEM       Overrules the file's own: EPSG:27700, WKT or a PROJ string
  --layer NAME       Which one, where a zip or a topology has several
  --axis-order ORDER For a table that does not show it: lat-lon or lon-lat
  and the flags for reading reports, but for --id

  -h, --help         Print this
  -v, --version      Print the version

Formats of reports
${formats}`;
