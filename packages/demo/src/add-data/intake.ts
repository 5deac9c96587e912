import type { GlobeDisplay } from 'liveglobe';
import type { OpenRecordingOptions } from 'liveglobe/feeds';
import { map, merge, take } from 'rxjs';
import { messageOf } from '../format/properties.js';
import { sortFiles } from '../maps/map-files.js';
import { addMap } from '../maps/maps.js';
import type { Notices } from '../shell/notices.js';
import { readAddress, type FeedAddress } from '../sources/feed-address.js';
import { fileSource } from '../sources/file-source.js';
import type { Source, SourceDescription } from '../sources/source.js';
import type { Sources } from '../sources/sources.js';
import { urlSource } from '../sources/url-source.js';
import { readingsFor } from './readings.js';

/** What only the relay can connect to. */
const RELAY_URL = /^([\w-]+:)?(tcp|udp|mqtts?):\/\/[\w.:[\]/-]+$/i;

/** Takes the user's URLs and files, however they come, and brings their objects into view. */
export class Intake {
  readonly #globe: GlobeDisplay;
  readonly #sources: Sources;
  readonly #notices: Notices;
  #hasHadData = false;

  constructor(globe: GlobeDisplay, sources: Sources, notices: Notices) {
    this.#globe = globe;
    this.#sources = sources;
    this.#notices = notices;
  }

  /** False where the text is no URL of a feed, which the user is then told. `chosen` overrules what the URL tells. */
  addUrl(text: string, chosen: Partial<FeedAddress> = {}): boolean {
    try {
      const address = readAddress(text);
      if (!address) throw new Error(whyNoAddress(text.trim()));
      const description = urlSource({ ...address, ...chosen });
      const twin = this.#sources.all.find((source) => source.description.address === description.address);
      if (twin) {
        this.#notices.remark(`${description.name} is in the list already.`);
        twin.layer.visible = true;
        twin.zoomTo();
      } else this.addGroup([description]);
      return true;
    } catch (error) {
      this.#notices.fail(messageOf(error));
      return false;
    }
  }

  async addFiles(files: readonly File[]): Promise<void> {
    const { maps, others } = await sortFiles(files);
    for (const map of maps) await this.#addMap(map);
    for (const file of others) await this.#addFile(file, {});
  }

  /** Adds sources, and flies to the first of them that has something to show. */
  addGroup(descriptions: readonly SourceDescription[]): void {
    const sources = descriptions.map((description) => this.#sources.add(description));
    merge(...sources.map((source) => source.placed$.pipe(map(() => source))))
      .pipe(take(1))
      .subscribe((source) => this.#present(source));
  }

  async #addFile(file: File, options: OpenRecordingOptions): Promise<void> {
    const done = this.#notices.busy(`Reading ${file.name}…`);
    try {
      this.addGroup([await fileSource(file, options)]);
    } catch (error) {
      const actions = readingsFor(messageOf(error)).map(({ label, reading }) => ({
        label,
        run: () => void this.#addFile(file, { ...options, ...reading }),
      }));
      this.#notices.fail(`${file.name} was not added. ${messageOf(error)}`, actions);
    } finally {
      done();
    }
  }

  async #addMap(files: readonly File[]): Promise<void> {
    const done = this.#notices.busy(`Reading ${files[0].name}…`);
    await addMap(this.#globe, files).catch((error: unknown) => this.#notices.fail(messageOf(error)));
    done();
  }

  #present(source: Source): void {
    source.zoomTo();
    if (this.#hasHadData) return;
    this.#hasHadData = true;
    for (const other of this.#sources.all) {
      if (other.description.kind !== 'simulated' || !other.layer.visible) continue;
      other.layer.visible = false;
      this.#notices.remark('The simulated traffic is now hidden. You can switch it on again in the list.');
    }
  }
}

function whyNoAddress(text: string): string {
  return RELAY_URL.test(text)
    ? `A page cannot open that kind of connection. The relay can: npx liveglobe --source ${text}`
    : 'That is not a feed URL. It must start with http://, https://, ws:// or wss:// and have no spaces.';
}
