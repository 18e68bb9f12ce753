import { createHash } from 'node:crypto';
import { Api, errors, helpers } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { Draft, FileInfo } from '../chat/message.js';
import { long } from './peers.js';
import type { Wire } from './wire.js';

/** The largest part that Telegram takes in an upload. */
const PART_SIZE = 512 * 1024;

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

export async function download(wire: Wire, file: FileInfo): Promise<Uint8Array> {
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
  for (let offset = 0; offset < file.size; offset += PART_SIZE) {
    const request = new Api.upload.GetFile({ location, offset: long(offset), limit: PART_SIZE });
    const part = await wire.invoke(request, dcId).catch((error: unknown) => {
      if (!(error instanceof errors.FileMigrateError)) throw error;
      dcId = error.newDc;
      return wire.invoke(request, dcId);
    });
    if (!(part instanceof Api.upload.File)) throw new TelegramError('refused', 'FILE_ON_CDN');
    parts.push(part.bytes);
    if (part.bytes.length < PART_SIZE) break;
  }
  return Buffer.concat(parts);
}

export async function upload(
  wire: Wire,
  { name, mimeType, content }: NonNullable<Draft['file']>,
): Promise<Api.TypeInputMedia> {
  const bytes = Buffer.from(content);
  const id = helpers.generateRandomLong();
  const parts = Math.ceil(bytes.length / PART_SIZE);
  for (let filePart = 0; filePart < parts; filePart++) {
    const part = bytes.subarray(filePart * PART_SIZE, (filePart + 1) * PART_SIZE);
    await wire.invoke(new Api.upload.SaveFilePart({ fileId: id, filePart, bytes: part }));
  }
  const md5Checksum = createHash('md5').update(bytes).digest('hex');
  return new Api.InputMediaUploadedDocument({
    file: new Api.InputFile({ id, parts, name, md5Checksum }),
    forceFile: true,
    mimeType,
    attributes: [new Api.DocumentAttributeFilename({ fileName: name })],
  });
}
