import { Api, errors, helpers } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { EachRequest } from '../chat/gateway.js';
import type { FileInfo, NewFile } from '../chat/message.js';
import { long } from './peers.js';
import type { Wire } from './wire.js';

const DOWNLOAD_PART = 512 * 1024;
/** Small, since on a slow line every other request waits behind a part, and has a deadline. */
const UPLOAD_PART = 128 * 1024;
/** A larger file is uploaded by other methods: https://core.telegram.org/api/files */
const LARGEST_SMALL_FILE = 10 * 1024 * 1024;

export const atOnce: EachRequest = (request) => request();

export function fileOf(media: Api.TypeMessageMedia | undefined): FileInfo | undefined {
  const document = media instanceof Api.MessageMediaDocument ? media.document : undefined;
  if (!(document instanceof Api.Document)) return undefined;
  const named = document.attributes.find((each) => each instanceof Api.DocumentAttributeFilename);
  return {
    id: document.id.toString(),
    name: named?.fileName ?? '',
    size: Number(document.size.toString()),
    handle: `${document.accessHash.toString()}:${document.fileReference.toString('base64')}`,
  };
}

export async function download(wire: Wire, file: FileInfo, each = atOnce): Promise<Uint8Array> {
  const [accessHash = '0', reference = ''] = file.handle.split(':');
  const location = new Api.InputDocumentFileLocation({
    id: long(file.id),
    accessHash: long(accessHash),
    fileReference: Buffer.from(reference, 'base64'),
    thumbSize: '',
  });
  const parts: Buffer[] = [];
  // The account's own data centre either has the file or says which one does.
  let dcId: number | undefined;
  for (let offset = 0; offset < file.size; offset += DOWNLOAD_PART) {
    const request = new Api.upload.GetFile({
      location,
      offset: long(offset),
      limit: DOWNLOAD_PART,
    });
    const part = await each(() =>
      wire.invoke(request, dcId).catch((error: unknown) => {
        if (!(error instanceof errors.FileMigrateError)) throw error;
        dcId = error.newDc;
        return wire.invoke(request, dcId);
      }),
    );
    if (!(part instanceof Api.upload.File)) throw new TelegramError('refused', 'FILE_ON_CDN');
    parts.push(part.bytes);
    if (part.bytes.length < DOWNLOAD_PART) break;
  }
  return Buffer.concat(parts);
}

function shapeOf({ content }: NewFile) {
  const size = Buffer.byteLength(content);
  return { parts: Math.ceil(size / UPLOAD_PART), big: size > LARGEST_SMALL_FILE };
}

export async function upload(wire: Wire, file: NewFile, each = atOnce): Promise<string> {
  const content = Buffer.from(file.content);
  const { parts, big } = shapeOf(file);
  const fileId = helpers.generateRandomLong();
  for (let filePart = 0; filePart < parts; filePart++) {
    const bytes = content.subarray(filePart * UPLOAD_PART, (filePart + 1) * UPLOAD_PART);
    const request = big
      ? new Api.upload.SaveBigFilePart({ fileId, filePart, fileTotalParts: parts, bytes })
      : new Api.upload.SaveFilePart({ fileId, filePart, bytes });
    await each(() => wire.invoke(request));
  }
  return fileId.toString();
}

/** The file as a write names it, uploaded first if need be. */
export async function mediaOf(wire: Wire, file: NewFile): Promise<Api.TypeInputMedia> {
  const { name, mimeType } = file;
  const { parts, big } = shapeOf(file);
  const id = long(file.uploadId ?? (await upload(wire, file)));
  return new Api.InputMediaUploadedDocument({
    file: big
      ? new Api.InputFileBig({ id, parts, name })
      : new Api.InputFile({ id, parts, name, md5Checksum: '' }),
    forceFile: true,
    mimeType,
    attributes: [new Api.DocumentAttributeFilename({ fileName: name })],
  });
}
