/** Files that only a feature layer can read. */
const MAP_ENDING = /\.(kml|kmz|gpx|zip|fgb|topojson)(\.gz)?$/i;
const SHAPEFILE_ENDING = /\.(shp|shx|dbf|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

/** What JSON with lines or polygons has in it. JSON with nothing but points may be a feed's, and is left to those. */
const SHAPES = /"type"\s*:\s*"(Topology|(Multi)?(LineString|Polygon))"|"(rings|paths)"\s*:\s*\[\s*\[\s*\[/;
const RECORDING = /^\s*\{"liveglobe"/;
const BYTES_TO_SEARCH = 2 ** 22;

/** Parts files into maps, each with the files that belong to it, and the rest. */
export async function sortFiles(files: readonly File[]): Promise<{ maps: File[][]; others: File[] }> {
  const shapefiles = new Map<string, File[]>();
  const [maps, others]: [File[][], File[]] = [[], []];
  for (const file of files) {
    const stem = file.name.replace(SHAPEFILE_ENDING, '').toLowerCase();
    if (SHAPEFILE_ENDING.test(file.name)) shapefiles.set(stem, [...(shapefiles.get(stem) ?? []), file]);
    else if (MAP_ENDING.test(file.name) || (await hasShapes(file))) maps.push([file]);
    else others.push(file);
  }
  return { maps: [...maps, ...shapefiles.values()], others };
}

async function hasShapes(file: File): Promise<boolean> {
  // A file that cannot be read is told of by the reader that it goes to.
  const head = await file
    .slice(0, BYTES_TO_SEARCH)
    .text()
    .catch(() => '');
  return SHAPES.test(head) && !RECORDING.test(head);
}
