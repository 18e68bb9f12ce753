import { Api } from 'telegram';
import { addressesOf, DATA_CENTRES } from '../data-centres.js';
import { EDIT_LIMIT } from '../model/message.js';
import { LIMITS } from '../model/text.js';
import { seconds } from '../tl.js';
import { userView } from '../views/peers.js';
import { stateView } from '../views/updates.js';
import { on } from './method.js';
import { findUser } from './resolve.js';

/** What a config must hold though nothing here depends on it. */
const OTHER_SETTINGS = {
  testMode: false,
  dcTxtDomainName: '',
  chatSizeMax: 200,
  megagroupSizeMax: 200_000,
  forwardedCountMax: 100,
  onlineUpdatePeriodMs: 210_000,
  offlineBlurTimeoutMs: 5000,
  offlineIdleTimeoutMs: 30_000,
  onlineCloudTimeoutMs: 300_000,
  notifyCloudDelayMs: 30_000,
  notifyDefaultDelayMs: 1500,
  pushChatPeriodMs: 60_000,
  pushChatLimit: 2,
  revokeTimeLimit: 2 ** 31 - 1,
  revokePmTimeLimit: 2 ** 31 - 1,
  ratingEDecay: 2_419_200,
  stickersRecentLimit: 200,
  channelsReadMediaPeriod: 604_800,
  callReceiveTimeoutMs: 20_000,
  callRingTimeoutMs: 90_000,
  callConnectTimeoutMs: 30_000,
  callPacketTimeoutMs: 10_000,
  meUrlPrefix: 'https://t.me/',
  webfileDcId: 4,
};

export const serviceMethods = [
  on(Api.help.GetConfig, (_, { world, dc }) => {
    const date = seconds(world.clock.now());
    return new Api.Config({
      ...OTHER_SETTINGS,
      date,
      expires: date + 3600,
      thisDc: dc,
      dcOptions: DATA_CENTRES.flatMap((id) =>
        addressesOf(id).map(
          (ipAddress) =>
            new Api.DcOption({ id, ipAddress, ipv6: ipAddress.includes(':'), port: 443 }),
        ),
      ),
      editTimeLimit: seconds(EDIT_LIMIT),
      captionLengthMax: LIMITS.caption,
      messageLengthMax: LIMITS.text,
    });
  }),

  on(
    Api.help.GetNearestDc,
    (_, { world, dc }) =>
      new Api.NearestDc({ country: 'US', thisDc: dc, nearestDc: world.account.dc }),
  ),

  on(Api.account.UpdateStatus, ({ offline }, { world }) => {
    world.ownerOnline = !offline;
    return true;
  }),

  on(Api.updates.GetState, (_, { world }) => stateView(world)),

  on(Api.users.GetUsers, ({ id }, { world }) =>
    id.flatMap((input) => findUser(world, input) ?? []).map(userView),
  ),
];
