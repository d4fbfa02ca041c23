<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="outdoors" tilewidth="16" tileheight="16" tilecount="432" columns="16">
 <image source="outdoors.png" width="256" height="432"/>
 <tile id="1" probability="0.4"/>
 <tile id="2" probability="0.3"/>
 <tile id="3" probability="0.4"/>
 <tile id="4" probability="0.2"/>
 <tile id="5" probability="0.06"/>
 <tile id="6" probability="0.06"/>
 <tile id="7" probability="0.3"/>
 <tile id="8" probability="0.4"/>
 <tile id="21">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="4" width="14" height="11"/>
  </objectgroup>
 </tile>
 <tile id="22">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="4" width="14" height="11"/>
  </objectgroup>
 </tile>
 <tile id="23">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="6" width="12" height="9"/>
  </objectgroup>
 </tile>
 <tile id="30">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="31">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="38">
  <animation>
   <frame tileid="38" duration="260"/>
   <frame tileid="287" duration="260"/>
   <frame tileid="293" duration="260"/>
   <frame tileid="294" duration="260"/>
  </animation>
 </tile>
 <tile id="39">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="5" width="12" height="10"/>
  </objectgroup>
 </tile>
 <tile id="46">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="47">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="58">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="58" duration="320"/>
   <frame tileid="282" duration="320"/>
   <frame tileid="288" duration="320"/>
   <frame tileid="330" duration="320"/>
  </animation>
 </tile>
 <tile id="59">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="8" height="8"/>
   <object id="2" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="59" duration="320"/>
   <frame tileid="283" duration="320"/>
   <frame tileid="289" duration="320"/>
   <frame tileid="331" duration="320"/>
  </animation>
 </tile>
 <tile id="60">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="60" duration="320"/>
   <frame tileid="284" duration="320"/>
   <frame tileid="290" duration="320"/>
   <frame tileid="332" duration="320"/>
  </animation>
 </tile>
 <tile id="61">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="8" y="0" width="8" height="8"/>
   <object id="3" x="0" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="61" duration="320"/>
   <frame tileid="285" duration="320"/>
   <frame tileid="291" duration="320"/>
   <frame tileid="333" duration="320"/>
  </animation>
 </tile>
 <tile id="62">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="8" y="0" width="8" height="8"/>
   <object id="3" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="62" duration="320"/>
   <frame tileid="286" duration="320"/>
   <frame tileid="292" duration="320"/>
   <frame tileid="334" duration="320"/>
  </animation>
 </tile>
 <tile id="68">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="74">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="8"/>
   <object id="2" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="74" duration="320"/>
   <frame tileid="298" duration="320"/>
   <frame tileid="304" duration="320"/>
   <frame tileid="346" duration="320"/>
  </animation>
 </tile>
 <tile id="75">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
  <animation>
   <frame tileid="75" duration="320"/>
   <frame tileid="299" duration="320"/>
   <frame tileid="305" duration="320"/>
   <frame tileid="347" duration="320"/>
  </animation>
 </tile>
 <tile id="76">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="0" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="76" duration="320"/>
   <frame tileid="300" duration="320"/>
   <frame tileid="306" duration="320"/>
   <frame tileid="348" duration="320"/>
  </animation>
 </tile>
 <tile id="77">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="0" y="8" width="8" height="8"/>
   <object id="3" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="77" duration="320"/>
   <frame tileid="301" duration="320"/>
   <frame tileid="307" duration="320"/>
   <frame tileid="349" duration="320"/>
  </animation>
 </tile>
 <tile id="78">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="8"/>
   <object id="2" x="0" y="8" width="8" height="8"/>
   <object id="3" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="78" duration="320"/>
   <frame tileid="302" duration="320"/>
   <frame tileid="308" duration="320"/>
   <frame tileid="350" duration="320"/>
  </animation>
 </tile>
 <tile id="80">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="81">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="82">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="83">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="84">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="90">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="90" duration="320"/>
   <frame tileid="314" duration="320"/>
   <frame tileid="320" duration="320"/>
   <frame tileid="362" duration="320"/>
  </animation>
 </tile>
 <tile id="91">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="8" y="0" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="91" duration="320"/>
   <frame tileid="315" duration="320"/>
   <frame tileid="321" duration="320"/>
   <frame tileid="363" duration="320"/>
  </animation>
 </tile>
 <tile id="92">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="92" duration="320"/>
   <frame tileid="316" duration="320"/>
   <frame tileid="322" duration="320"/>
   <frame tileid="364" duration="320"/>
  </animation>
 </tile>
 <tile id="93">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="8" height="8"/>
   <object id="2" x="8" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="93" duration="320"/>
   <frame tileid="317" duration="320"/>
   <frame tileid="323" duration="320"/>
   <frame tileid="365" duration="320"/>
  </animation>
 </tile>
 <tile id="94">
  <objectgroup draworder="index" id="2">
   <object id="1" x="8" y="0" width="8" height="8"/>
   <object id="2" x="0" y="8" width="8" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="94" duration="320"/>
   <frame tileid="318" duration="320"/>
   <frame tileid="324" duration="320"/>
   <frame tileid="366" duration="320"/>
  </animation>
 </tile>
 <tile id="96">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="97">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="98">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="99">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="127">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="8" y="6" width="8" height="9"/>
   <object id="3" x="5" y="8" width="6" height="8"/>
  </objectgroup>
 </tile>
 <tile id="128">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="129">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="130">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="132">
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="133">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="134">
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="135">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="136">
  <objectgroup draworder="index" id="2">
   <object id="1" x="9" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="137">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="2" width="7" height="11"/>
  </objectgroup>
 </tile>
 <tile id="144">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="145">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="146">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="153">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="155">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="14" width="11" height="2"/>
  </objectgroup>
 </tile>
 <tile id="156">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="14" width="11" height="2"/>
  </objectgroup>
 </tile>
 <tile id="163">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="164">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="165">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="166">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="167">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="168">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="14" height="12"/>
  </objectgroup>
 </tile>
 <tile id="169">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="171">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="0" width="11" height="11"/>
  </objectgroup>
 </tile>
 <tile id="172">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="11" height="11"/>
  </objectgroup>
 </tile>
 <tile id="174">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="0" y="6" width="8" height="9"/>
   <object id="3" x="8" y="6" width="8" height="9"/>
  </objectgroup>
 </tile>
 <tile id="175">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="0" y="6" width="8" height="9"/>
   <object id="3" x="5" y="8" width="6" height="8"/>
  </objectgroup>
 </tile>
 <tile id="179">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="180">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="181">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="182">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="183">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="184">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="188">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="189">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="190">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="191">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="5" y="0" width="6" height="8"/>
   <object id="3" x="5" y="8" width="6" height="8"/>
  </objectgroup>
 </tile>
 <tile id="192">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="193">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="194">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="195">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="196">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="197">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="198">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="199">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="200">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="4" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="204">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="205">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="206">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="207">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="8" y="6" width="8" height="9"/>
   <object id="3" x="5" y="0" width="6" height="8"/>
  </objectgroup>
 </tile>
 <tile id="208">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="209">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="210">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="211">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="212">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="213">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="16"/>
  </objectgroup>
 </tile>
 <tile id="214">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="215">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="216">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="16"/>
  </objectgroup>
 </tile>
 <tile id="219">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="0" y="6" width="8" height="9"/>
   <object id="3" x="5" y="0" width="6" height="8"/>
  </objectgroup>
 </tile>
 <tile id="220">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="0" y="6" width="8" height="9"/>
  </objectgroup>
 </tile>
 <tile id="221">
  <objectgroup draworder="index" id="2">
   <object id="1" x="5" y="6" width="6" height="9"/>
   <object id="2" x="8" y="6" width="8" height="9"/>
  </objectgroup>
 </tile>
 <tile id="227">
  <animation>
   <frame tileid="227" duration="140"/>
   <frame tileid="309" duration="140"/>
   <frame tileid="336" duration="140"/>
  </animation>
 </tile>
 <tile id="228">
  <animation>
   <frame tileid="228" duration="140"/>
   <frame tileid="310" duration="140"/>
   <frame tileid="337" duration="140"/>
  </animation>
 </tile>
 <tile id="229">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="5"/>
  </objectgroup>
 </tile>
 <tile id="230">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="231">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="232">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="12"/>
  </objectgroup>
 </tile>
 <tile id="233">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="15"/>
  </objectgroup>
 </tile>
 <tile id="234">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="15"/>
  </objectgroup>
 </tile>
 <tile id="238">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="2" width="13" height="13"/>
  </objectgroup>
 </tile>
 <tile id="239">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="2" width="13" height="13"/>
  </objectgroup>
 </tile>
 <tile id="240">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="8" width="8" height="7"/>
  </objectgroup>
 </tile>
 <tile id="243">
  <animation>
   <frame tileid="243" duration="140"/>
   <frame tileid="325" duration="140"/>
   <frame tileid="352" duration="140"/>
  </animation>
 </tile>
 <tile id="244">
  <animation>
   <frame tileid="244" duration="140"/>
   <frame tileid="326" duration="140"/>
   <frame tileid="353" duration="140"/>
  </animation>
 </tile>
 <tile id="245">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="12" width="16" height="4"/>
  </objectgroup>
 </tile>
 <tile id="246">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="7" width="12" height="8"/>
  </objectgroup>
 </tile>
 <tile id="247">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="4" width="14" height="11"/>
  </objectgroup>
 </tile>
 <tile id="248">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="4" width="14" height="11"/>
  </objectgroup>
 </tile>
 <tile id="254">
  <objectgroup draworder="index" id="2">
   <object id="1" x="3" y="6" width="13" height="9"/>
  </objectgroup>
 </tile>
 <tile id="255">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="6" width="13" height="9"/>
  </objectgroup>
 </tile>
 <tile id="256">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="7" width="12" height="8"/>
  </objectgroup>
  <animation>
   <frame tileid="256" duration="140"/>
   <frame tileid="303" duration="140"/>
   <frame tileid="319" duration="140"/>
  </animation>
 </tile>
 <tile id="257">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="1" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="258">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="1" width="14" height="14"/>
  </objectgroup>
 </tile>
 <tile id="259">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="1" width="14" height="14"/>
  </objectgroup>
  <animation>
   <frame tileid="259" duration="140"/>
   <frame tileid="341" duration="140"/>
   <frame tileid="368" duration="140"/>
  </animation>
 </tile>
 <tile id="260">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="1" width="14" height="14"/>
  </objectgroup>
  <animation>
   <frame tileid="260" duration="140"/>
   <frame tileid="342" duration="140"/>
   <frame tileid="369" duration="140"/>
  </animation>
 </tile>
 <tile id="261">
  <animation>
   <frame tileid="261" duration="700"/>
   <frame tileid="335" duration="700"/>
  </animation>
 </tile>
 <tile id="262">
  <animation>
   <frame tileid="262" duration="700"/>
   <frame tileid="338" duration="700"/>
  </animation>
 </tile>
 <tile id="263">
  <animation>
   <frame tileid="263" duration="700"/>
   <frame tileid="339" duration="700"/>
  </animation>
 </tile>
 <tile id="264">
  <animation>
   <frame tileid="264" duration="700"/>
   <frame tileid="340" duration="700"/>
  </animation>
 </tile>
 <tile id="265">
  <objectgroup draworder="index" id="2">
   <object id="1" x="4" y="8" width="8" height="7"/>
  </objectgroup>
 </tile>
 <tile id="267">
  <objectgroup draworder="index" id="2">
   <object id="1" x="2" y="0" width="14" height="15"/>
  </objectgroup>
 </tile>
 <tile id="268">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="16" height="15"/>
  </objectgroup>
 </tile>
 <tile id="269">
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0" width="14" height="15"/>
  </objectgroup>
 </tile>
 <tile id="278">
  <objectgroup draworder="index" id="2">
   <object id="1" x="1" y="5" width="14" height="10"/>
  </objectgroup>
 </tile>
 <tile id="279">
  <animation>
   <frame tileid="279" duration="130"/>
   <frame tileid="343" duration="130"/>
   <frame tileid="354" duration="130"/>
   <frame tileid="378" duration="130"/>
  </animation>
 </tile>
 <tile id="280">
  <animation>
   <frame tileid="280" duration="130"/>
   <frame tileid="344" duration="130"/>
   <frame tileid="355" duration="130"/>
   <frame tileid="379" duration="130"/>
  </animation>
 </tile>
 <tile id="281">
  <animation>
   <frame tileid="281" duration="130"/>
   <frame tileid="345" duration="130"/>
   <frame tileid="356" duration="130"/>
   <frame tileid="380" duration="130"/>
  </animation>
 </tile>
 <tile id="295">
  <animation>
   <frame tileid="295" duration="130"/>
   <frame tileid="359" duration="130"/>
   <frame tileid="370" duration="130"/>
   <frame tileid="394" duration="130"/>
  </animation>
 </tile>
 <tile id="296">
  <animation>
   <frame tileid="296" duration="130"/>
   <frame tileid="360" duration="130"/>
   <frame tileid="371" duration="130"/>
   <frame tileid="395" duration="130"/>
  </animation>
 </tile>
 <tile id="297">
  <animation>
   <frame tileid="297" duration="130"/>
   <frame tileid="361" duration="130"/>
   <frame tileid="372" duration="130"/>
   <frame tileid="396" duration="130"/>
  </animation>
 </tile>
 <tile id="311">
  <animation>
   <frame tileid="311" duration="130"/>
   <frame tileid="375" duration="130"/>
   <frame tileid="386" duration="130"/>
   <frame tileid="410" duration="130"/>
  </animation>
 </tile>
 <tile id="312">
  <animation>
   <frame tileid="312" duration="130"/>
   <frame tileid="376" duration="130"/>
   <frame tileid="387" duration="130"/>
   <frame tileid="411" duration="130"/>
  </animation>
 </tile>
 <tile id="313">
  <animation>
   <frame tileid="313" duration="130"/>
   <frame tileid="377" duration="130"/>
   <frame tileid="388" duration="130"/>
   <frame tileid="412" duration="130"/>
  </animation>
 </tile>
 <tile id="327">
  <animation>
   <frame tileid="327" duration="130"/>
   <frame tileid="391" duration="130"/>
   <frame tileid="402" duration="130"/>
   <frame tileid="426" duration="130"/>
  </animation>
 </tile>
 <tile id="328">
  <animation>
   <frame tileid="328" duration="130"/>
   <frame tileid="392" duration="130"/>
   <frame tileid="403" duration="130"/>
   <frame tileid="427" duration="130"/>
  </animation>
 </tile>
 <tile id="329">
  <animation>
   <frame tileid="329" duration="130"/>
   <frame tileid="393" duration="130"/>
   <frame tileid="404" duration="130"/>
   <frame tileid="428" duration="130"/>
  </animation>
 </tile>
 <wangsets>
  <wangset name="Ground" type="corner" tile="-1">
   <wangcolor name="Grass" color="#6db356" tile="0" probability="1"/>
   <wangcolor name="Path" color="#d1a269" tile="7" probability="1"/>
   <wangcolor name="Cobbles" color="#8a8aa3" tile="33" probability="1"/>
   <wangcolor name="Long grass" color="#2f6e4d" tile="70" probability="1"/>
   <wangcolor name="Water" color="#4a97d1" tile="75" probability="1"/>
   <wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="1" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="2" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="3" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="4" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="5" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="6" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="7" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="8" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="9" wangid="0,1,0,2,0,1,0,1"/>
   <wangtile tileid="10" wangid="0,1,0,2,0,2,0,1"/>
   <wangtile tileid="11" wangid="0,1,0,1,0,2,0,1"/>
   <wangtile tileid="12" wangid="0,2,0,1,0,2,0,2"/>
   <wangtile tileid="13" wangid="0,2,0,2,0,1,0,2"/>
   <wangtile tileid="16" wangid="0,2,0,3,0,2,0,2"/>
   <wangtile tileid="17" wangid="0,2,0,3,0,3,0,2"/>
   <wangtile tileid="18" wangid="0,2,0,2,0,3,0,2"/>
   <wangtile tileid="19" wangid="0,3,0,2,0,3,0,3"/>
   <wangtile tileid="20" wangid="0,3,0,3,0,2,0,3"/>
   <wangtile tileid="25" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="26" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="27" wangid="0,1,0,1,0,2,0,2"/>
   <wangtile tileid="28" wangid="0,1,0,2,0,2,0,2"/>
   <wangtile tileid="29" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="32" wangid="0,3,0,3,0,2,0,2"/>
   <wangtile tileid="33" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="34" wangid="0,2,0,2,0,3,0,3"/>
   <wangtile tileid="35" wangid="0,2,0,3,0,3,0,3"/>
   <wangtile tileid="36" wangid="0,3,0,3,0,3,0,2"/>
   <wangtile tileid="41" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="42" wangid="0,2,0,1,0,1,0,2"/>
   <wangtile tileid="43" wangid="0,1,0,1,0,1,0,2"/>
   <wangtile tileid="44" wangid="0,1,0,2,0,1,0,2"/>
   <wangtile tileid="45" wangid="0,2,0,1,0,2,0,1"/>
   <wangtile tileid="48" wangid="0,3,0,2,0,2,0,2"/>
   <wangtile tileid="49" wangid="0,3,0,2,0,2,0,3"/>
   <wangtile tileid="50" wangid="0,2,0,2,0,2,0,3"/>
   <wangtile tileid="51" wangid="0,2,0,3,0,2,0,3"/>
   <wangtile tileid="52" wangid="0,3,0,2,0,3,0,2"/>
   <wangtile tileid="53" wangid="0,1,0,4,0,1,0,1"/>
   <wangtile tileid="54" wangid="0,1,0,4,0,4,0,1"/>
   <wangtile tileid="55" wangid="0,1,0,1,0,4,0,1"/>
   <wangtile tileid="56" wangid="0,4,0,1,0,4,0,4"/>
   <wangtile tileid="57" wangid="0,4,0,4,0,1,0,4"/>
   <wangtile tileid="58" wangid="0,1,0,5,0,1,0,1"/>
   <wangtile tileid="59" wangid="0,1,0,5,0,5,0,1"/>
   <wangtile tileid="60" wangid="0,1,0,1,0,5,0,1"/>
   <wangtile tileid="61" wangid="0,5,0,1,0,5,0,5"/>
   <wangtile tileid="62" wangid="0,5,0,5,0,1,0,5"/>
   <wangtile tileid="69" wangid="0,4,0,4,0,1,0,1"/>
   <wangtile tileid="70" wangid="0,4,0,4,0,4,0,4"/>
   <wangtile tileid="71" wangid="0,1,0,1,0,4,0,4"/>
   <wangtile tileid="72" wangid="0,1,0,4,0,4,0,4"/>
   <wangtile tileid="73" wangid="0,4,0,4,0,4,0,1"/>
   <wangtile tileid="74" wangid="0,5,0,5,0,1,0,1"/>
   <wangtile tileid="75" wangid="0,5,0,5,0,5,0,5"/>
   <wangtile tileid="76" wangid="0,1,0,1,0,5,0,5"/>
   <wangtile tileid="77" wangid="0,1,0,5,0,5,0,5"/>
   <wangtile tileid="78" wangid="0,5,0,5,0,5,0,1"/>
   <wangtile tileid="85" wangid="0,4,0,1,0,1,0,1"/>
   <wangtile tileid="86" wangid="0,4,0,1,0,1,0,4"/>
   <wangtile tileid="87" wangid="0,1,0,1,0,1,0,4"/>
   <wangtile tileid="88" wangid="0,1,0,4,0,1,0,4"/>
   <wangtile tileid="89" wangid="0,4,0,1,0,4,0,1"/>
   <wangtile tileid="90" wangid="0,5,0,1,0,1,0,1"/>
   <wangtile tileid="91" wangid="0,5,0,1,0,1,0,5"/>
   <wangtile tileid="92" wangid="0,1,0,1,0,1,0,5"/>
   <wangtile tileid="93" wangid="0,1,0,5,0,1,0,5"/>
   <wangtile tileid="94" wangid="0,5,0,1,0,5,0,1"/>
  </wangset>
 </wangsets>
</tileset>
