import type { TrialPage } from '../page.ts';
import { BROADCAST } from '../site/broadcast.ts';
import { masthead } from '../site/prose.ts';

export default {
  looks: ['present', 'watch', 'listen'],
  html: `<title>A call to the lighthouse</title>
    ${masthead('<video id="own" width="64" height="36" autoplay muted></video>')}
    <main class="cinema">
      <video id="other" autoplay></video>
      <div class="actions"><button id="join">Join</button><input id="chat" placeholder="Write to everyone" autocomplete="off"></div>
      <ul id="messages"></ul>
    </main>
    <script>
      ${BROADCAST}
      // No STUN server, and only candidates on loopback are passed on.
      const [caller, callee] = [new RTCPeerConnection(), new RTCPeerConnection()];
      for (const [from, to] of [[caller, callee], [callee, caller]])
        from.onicecandidate = ({ candidate }) => candidate?.candidate.includes(' 127.0.0.1 ') && to.addIceCandidate(candidate);
      const channel = caller.createDataChannel('chat');
      callee.ondatachannel = (event) => {
        event.channel.onmessage = ({ data }) => messages.append(Object.assign(document.createElement('li'), { textContent: data }));
      };
      callee.ontrack = ({ streams }) => { other.srcObject ??= streams[0]; };
      join.onclick = async () => {
        const stream = (own.srcObject = await broadcast());
        for (const track of stream.getTracks()) caller.addTrack(track, stream);
        for (const [from, to] of [[caller, callee], [callee, caller]]) {
          await from.setLocalDescription();
          await to.setRemoteDescription(from.localDescription);
        }
      };
      chat.onchange = () => { channel.send(chat.value); chat.value = ''; };
      window.trial = { state: () => ({ connection: [caller.connectionState, callee.connectionState] }) };
    </script>`,
  film: '#other',
  block: { box: '#chat' },
  async begin(user) {
    await user.click('#join');
    await user.sees(`channel.readyState === 'open' && other.videoWidth > 0`);
  },
  async use(user, round) {
    await user.click('#chat');
    await user.type(round ? 'Bye' : 'Hello');
    await user.press('Enter');
    await user.pointAt('#other');
    await user.sees(`messages.children.length > ${round}`);
  },
} satisfies TrialPage;
