<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description><MeasurementUnit>pixel</MeasurementUnit></Description>
  <ReadingOrder>
    <OrderedGroup ID="ro_0"><ElementRef ID="o_1" REF="l1"/><ElementRef ID="o_2" REF="l2"/></OrderedGroup>
  </ReadingOrder>
  <Layout><Page WIDTH="1000" HEIGHT="400" PHYSICAL_IMG_NR="0" ID="page_0">
    <PrintSpace HPOS="0" VPOS="0" WIDTH="1000" HEIGHT="400">
      <TextBlock ID="block_0">
        <TextLine ID="l2" HPOS="500" VPOS="110" WIDTH="400" HEIGHT="50" BASELINE="500 150 900 150">
            <String ID="w5" HPOS="720" VPOS="110" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="قوشلر">
              <Glyph ID="g0" CONTENT="ق" HPOS="870" VPOS="110" WIDTH="30" HEIGHT="50" GC="0.9"/>
              <Glyph ID="g1" CONTENT="و" HPOS="840" VPOS="110" WIDTH="30" HEIGHT="50" GC="0.9"/>
              <Glyph ID="g2" CONTENT="ش" HPOS="810" VPOS="110" WIDTH="30" HEIGHT="50" GC="0.9"/>
              <Glyph ID="g3" CONTENT="ل" HPOS="780" VPOS="110" WIDTH="30" HEIGHT="50" GC="0.9"/>
              <Glyph ID="g4" CONTENT="ر" HPOS="750" VPOS="110" WIDTH="30" HEIGHT="50" GC="0.9"/>
            </String><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w6" HPOS="500" VPOS="110" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="گلديلر."/>
        </TextLine>
        <TextLine ID="l1" HPOS="100" VPOS="10" WIDTH="800" HEIGHT="50" BASELINE="100 50 900 50">
            <String ID="w1" HPOS="720" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="ياپراقلر"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w2" HPOS="420" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="باخچه‌لردن"/><SP WIDTH="20" VPOS="10" HPOS="400"/>
            <String ID="w4" HPOS="100" VPOS="10" WIDTH="180" HEIGHT="50" WC="0.9" CONTENT="دوشمش."/>
        </TextLine>
      </TextBlock>
    </PrintSpace>
  </Page></Layout>
</alto>
